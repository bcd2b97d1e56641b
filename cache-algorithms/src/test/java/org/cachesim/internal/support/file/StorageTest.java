package org.cachesim.internal.support.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @TempDir Path directory;

  @Test
  void aColumnReachesPast32BitsUntilItIsUnmapped() {
    Mappings mappings = new Mappings();
    long elements = (1L << 32) + 8;
    Column column = new Scratch(directory, mappings).column(elements, Byte.BYTES);
    column.putByte(elements - 1, (byte) 7);
    column.putLong(1L << 27, -5);
    assertThat(column.getByte(elements - 1)).isEqualTo((byte) 7);
    assertThat(column.getLong(1L << 27)).isEqualTo(-5);
    assertThat(column.getLong(0)).isZero();

    column.putLong((1L << 27) - 1, 3);
    long[] longs = new long[4];
    column.getLongs((1L << 27) - 1, longs, 3);
    assertThat(longs).containsExactly(3, -5, 0, 0);
    int[] ints = new int[4];
    column.getInts((1L << 28) - 2, ints, 3);
    assertThat(ints).containsExactly(3, 0, -5, 0);

    mappings.close();
    assertThatThrownBy(() -> column.getLong(0)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> column.getLongs(0, longs, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> column.getInts(0, ints, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    Path file = directory.resolve("results.json");
    AtomicFile.write(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("results.json");
  }

  @Test
  void smallColumnsThatShareFilesKeepApartAndCanGrow() {
    Mappings mappings = new Mappings();
    Scratch scratch = new Scratch(directory, mappings);
    int bytes = Slabs.LARGEST_PART - 3;
    List<Column> columns =
        Stream.generate(() -> scratch.column(bytes, Byte.BYTES))
            .limit(3L * Slabs.BYTES / bytes)
            .toList();
    for (int i = 0; i < columns.size(); i++) {
      assertThat(columns.get(i).getLong(0) | columns.get(i).getByte(bytes - 1L)).isZero();
      columns.get(i).putLong(0, i);
      columns.get(i).putByte(bytes - 1L, (byte) -1);
    }
    Column grown = columns.get(40);
    scratch.lengthen(grown, 3L * bytes, Byte.BYTES);
    assertThat(grown.getByte(bytes - 1L)).isEqualTo((byte) -1);
    assertThat(grown.getByte(3L * bytes - 1)).isZero();
    assertThat(columns.stream().map(column -> column.getLong(0)))
        .isEqualTo(LongStream.range(0, columns.size()).boxed().toList());

    mappings.close();
    for (Column gone : List.of(grown, columns.get(41))) {
      assertThatThrownBy(() -> gone.getLong(0)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }
}
