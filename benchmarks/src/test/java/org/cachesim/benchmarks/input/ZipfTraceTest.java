package org.cachesim.benchmarks.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cachesim.internal.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipfTraceTest {
  private static final int REQUESTS = 150_000;
  private static final int OBJECTS = 5_000;

  @TempDir Path folder;

  private record Row(int second, long id, int size, long next) {}

  @Test
  void eachRecordNamesItsObjectsNextRequestCountingFromOne() throws IOException {
    List<Row> rows = rows(true);
    Map<Long, Long> later = new HashMap<>();
    long[] expected = new long[REQUESTS];
    for (int i = REQUESTS - 1; i >= 0; i--) {
      expected[i] = Objects.requireNonNullElse(later.put(rows.get(i).id(), i + 1L), -1L);
    }
    assertThat(rows.stream().mapToLong(Row::next).toArray()).isEqualTo(expected);
  }

  @Test
  void popularityFollowsZipf() throws IOException {
    List<Long> counts =
        rows(true).stream()
            .collect(Collectors.groupingBy(Row::id, Collectors.counting()))
            .values()
            .stream()
            .sorted(Comparator.reverseOrder())
            .toList();
    assertThat(Math.log10((double) counts.get(0) / counts.get(99)) / 2)
        .isCloseTo(0.8, within(0.03));
  }

  @Test
  void anUnorderedTraceDiffersInItsTimesAlone() throws IOException {
    List<Row> ordered = rows(true);
    List<Row> unordered = rows(false);
    assertThat(ordered.stream().mapToInt(Row::second).toArray()).isSorted();
    assertThat(
            IntStream.range(1, REQUESTS)
                .filter(i -> unordered.get(i).second() < unordered.get(i - 1).second())
                .count())
        .isGreaterThan(REQUESTS / 3);
    assertThat(unordered.stream().mapToLong(Row::id).toArray())
        .isEqualTo(ordered.stream().mapToLong(Row::id).toArray());
  }

  @Test
  void readsBackWithOneSizeForEachObject() {
    WorkFolder work = new WorkFolder(folder);
    Trace trace = work.open(List.of(work.oracleGeneral(new ZipfTrace(REQUESTS, OBJECTS, true))));
    assertThat(trace.summary().format()).isEqualTo("oracle-general");
    assertThat(trace.requests()).isEqualTo(REQUESTS);
    assertThat(
            LongStream.range(0, REQUESTS)
                .filter(i -> trace.bytes(i) != trace.size(trace.object(i)))
                .count())
        .isZero();
  }

  @Test
  void equalSizesHaveAFileOfTheirOwn() {
    WorkFolder work = new WorkFolder(folder);
    ZipfTrace mixed = new ZipfTrace(REQUESTS, OBJECTS, true);
    Trace usual = work.open(List.of(work.oracleGeneral(mixed)));
    Trace equal = work.open(List.of(work.oracleGeneral(mixed.withEqualSizes())));
    assertThat(equal.summary().footprintBytes()).isEqualTo(usual.objects());
  }

  private List<Row> rows(boolean ordered) throws IOException {
    Path file = folder.resolve("trace");
    new ZipfTrace(REQUESTS, OBJECTS, ordered).write(file);
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    List<Row> rows = new ArrayList<>();
    while (in.hasRemaining()) {
      rows.add(new Row(in.getInt(), in.getLong(), in.getInt(), in.getLong()));
    }
    return rows;
  }
}
