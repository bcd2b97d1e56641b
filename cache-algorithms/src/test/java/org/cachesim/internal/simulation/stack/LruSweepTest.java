package org.cachesim.internal.simulation.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.Logs;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LruSweepTest {
  private static final Progress UNSEEN = new Progress(Journal.SILENT, "", 1);

  private static void assertSameAsReplays(Trace trace, long training, List<Long> sizes) {
    Simulation simulation = Simulation.of(trace, training, Models.Mode.SHARED);
    assertThat(LruSweep.of(simulation.demand(), sizes, UNSEEN))
        .isEqualTo(
            sizes.stream()
                .map(size -> Replay.of(simulation.demand(), simulation.design("lru"), size, UNSEEN))
                .toList());
  }

  /** Many objects are larger than some of these caches, and some larger than all. */
  @Property(tries = 300, seed = "1")
  void everyCountEqualsThatOfAReplay(
      @ForAll long seed, @ForAll @IntRange(max = RandomTraces.REQUESTS - 1) int training) {
    Random random = new Random(seed);
    List<Long> sizes =
        random
            .longs(1 + random.nextInt(12), 0, 15)
            .map(bits -> random.nextLong(2L << bits))
            .boxed()
            .toList();
    assertSameAsReplays(RandomTraces.of(seed), training, sizes);
  }

  @Test
  void andSoOnARealLog(@TempDir Path directory) {
    Trace trace = new Logs(directory).open(List.of(Shared.file("traces/boston-1995.squid.log.gz")));
    assertSameAsReplays(
        trace, 30_000, LongStream.range(12, 31).map(bits -> 1L << bits).boxed().toList());
  }
}
