package org.cachesim.internal.trace.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Random;
import java.util.stream.IntStream;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.trace.Field;
import org.cachesim.testing.Logs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSortTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"1, 5", "7, 3", "64, 1000000000000", "1000, 50", "5000, 50"})
  void sortingInRunsIsStable(int runRows, long span) {
    long[] times = new Random(span).longs(3000, -span, span).toArray();
    Draft draft = new Draft(directory, times.length, new EnumMap<>(Field.class), new Mappings());
    try (ColumnFile time = draft.write(Field.TIME);
        ColumnFile object = draft.write(Field.OBJECT)) {
      for (int i = 0; i < times.length; i++) {
        time.add(times[i], Long.BYTES);
        object.add(i, Integer.BYTES);
      }
    }
    TimeSort.sort(draft, runRows, new Logs(directory).workspace(2));
    Column sorted = draft.read(Field.OBJECT);
    assertThat(IntStream.range(0, times.length).map(sorted::getInt).toArray())
        .isEqualTo(
            IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .mapToInt(i -> i)
                .toArray());
  }
}
