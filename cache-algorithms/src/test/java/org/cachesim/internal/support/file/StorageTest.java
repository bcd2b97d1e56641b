package org.cachesim.internal.support.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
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

    mappings.close();
    assertThatThrownBy(() -> column.getLong(0)).isInstanceOf(IndexOutOfBoundsException.class);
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
}
