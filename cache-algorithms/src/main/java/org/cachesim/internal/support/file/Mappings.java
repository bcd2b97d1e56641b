package org.cachesim.internal.support.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Maps files as columns, and unmaps them all when it is closed. A deleted file holds its disk space
 * for as long as it is mapped, and on Windows a mapped file cannot be deleted.
 */
public final class Mappings implements AutoCloseable {
  private final List<Column> columns = new ArrayList<>();
  private final List<Mapping> mappings = new ArrayList<>();
  private Slabs slabs = new Slabs();

  /** Maps a whole file. Failures are unchecked. */
  public Column map(Path file, FileChannel.MapMode mode) {
    Set<StandardOpenOption> options = EnumSet.of(StandardOpenOption.READ);
    if (mode == FileChannel.MapMode.READ_WRITE) {
      options.add(StandardOpenOption.WRITE);
    }
    try (FileChannel channel = FileChannel.open(file, options)) {
      return map(channel, mode, channel.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Maps the first bytes of a file. The column outlives the channel. */
  synchronized Column map(FileChannel file, FileChannel.MapMode mode, long byteLength)
      throws IOException {
    List<ByteBuffer> segments = new ArrayList<>();
    for (long start = 0; start < byteLength; start += Column.SEGMENT_BYTES) {
      Mapping mapping =
          Mapping.of(file, mode, start, Math.min(Column.SEGMENT_BYTES, byteLength - start));
      mappings.add(mapping);
      segments.add(mapping.buffer());
    }
    Column column = new Column(segments);
    columns.add(column);
    return column;
  }

  /** A small column of zeros, which may be a part of a new slab. */
  synchronized Column small(int byteLength, Supplier<Column> newSlab) {
    return slabs.column(byteLength, newSlab, columns::add);
  }

  /** No thread may be using a column meanwhile. One that is used afterwards throws. */
  @Override
  public synchronized void close() {
    columns.forEach(Column::empty);
    mappings.forEach(mapping -> mapping.release().run());
    columns.clear();
    mappings.clear();
    slabs = new Slabs();
  }
}
