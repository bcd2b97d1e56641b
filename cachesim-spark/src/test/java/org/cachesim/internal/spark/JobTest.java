package org.cachesim.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.spark.TraceOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
  private static TraceOrder trace(String name, long bytes) {
    return new TraceOrder(
        Declaration.named(name),
        null,
        List.of(new TraceOrder.Log(name, bytes, 0)),
        List.of(new TraceOrder.Candidate("lru", 1), new TraceOrder.Candidate("horizon", 8)),
        4,
        1);
  }

  @Test
  void manyTracesAreAJobEachWithTheLongestFirst() {
    List<TraceOrder> traces =
        IntStream.range(0, 20).mapToObj(i -> trace("t" + i, 1000 + i)).toList();
    List<Job> jobs = Job.split(traces, 2);
    assertThat(jobs).hasSize(20).allMatch(job -> job.cells().size() == 8 && job.withFacts());
    assertThat(jobs)
        .extracting(job -> job.trace().bytes())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 500})
  void aLargeTraceIsCutWithItsSlowPoliciesFirstAndEveryCellOnce(int slots) {
    List<Job> jobs = Job.split(List.of(trace("small", 0), trace("large", 1L << 40)), slots);
    List<Job> large = jobs.subList(0, jobs.size() - 1);
    assertThat(large)
        .hasSizeGreaterThan(1)
        .allMatch(job -> job.trace().name().equals("large") && job.shares() == large.size());
    assertThat(large).flatExtracting(Job::cells).containsExactly(4, 5, 6, 7, 0, 1, 2, 3);
    assertThat(large).filteredOn(Job::withFacts).hasSize(1);
  }

  @Test
  void aTraceIsKeptOnlyWhileAJobMayNeedIt() {
    List<Object> closed = new ArrayList<>();
    Shelf<Object> shelf = new Shelf<>(closed::add);
    Object first = shelf.take(0, Object::new);
    assertThat(shelf.take(0, Object::new)).isSameAs(first);
    shelf.giveBack(0, true);
    Object second = shelf.take(1, Object::new);
    shelf.giveBack(1, true);
    assertThat(shelf.take(0, Object::new)).as("still in use").isSameAs(first);
    shelf.giveBack(0, true);
    shelf.giveBack(0, true);
    assertThat(shelf.take(1, Object::new)).as("the latest").isSameAs(second);
    assertThat(shelf.take(0, Object::new)).isNotSameAs(first);
    Object whole = shelf.take(2, Object::new);
    shelf.giveBack(2, false);
    assertThat(shelf.take(2, Object::new)).isNotSameAs(whole);
    assertThat(closed).containsExactly(first, whole);
  }

  @Test
  void anotherFileAtTheSamePathIsNotShared(@TempDir Path directory) throws IOException {
    File file = Files.writeString(directory.resolve("access.log"), "0 a 1\n").toFile();
    TraceOrder order =
        new TraceOrder(
            Declaration.named("t"), null, List.of(TraceOrder.Log.of(file)), List.of(), 1, 1);
    Cargo cargo = new Cargo(List.of(), Map.of(), false);
    assertThat(cargo.isShared(order)).isTrue();
    assertThat(file.setLastModified(file.lastModified() - 5_000)).isTrue();
    assertThat(cargo.isShared(order)).isFalse();
    Files.delete(file.toPath());
    assertThat(cargo.isShared(order)).isFalse();
  }
}
