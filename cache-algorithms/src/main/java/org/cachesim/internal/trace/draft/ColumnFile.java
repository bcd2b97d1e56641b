package org.cachesim.internal.trace.draft;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A column being written, from start to end. Failures to write are unchecked. */
public final class ColumnFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final FileChannel channel;
  private final ByteBuffer pending = buffer(BUFFER_BYTES);
  private long written;

  public ColumnFile(Path file) {
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A buffer in the byte order of columns. */
  public static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public long length() {
    return written + pending.position();
  }

  /** Adds the lowest 1, 4 or 8 bytes of a value. */
  public void add(long value, int width) {
    if (pending.remaining() < Long.BYTES) {
      flush();
    }
    pending.putLong(pending.position(), value).position(pending.position() + width);
  }

  public void add(ByteBuffer bytes) {
    flush();
    write(bytes);
  }

  /** Adds zeros up to a length. */
  public void padTo(long length) {
    while (length() < length) {
      add(0, (int) Math.min(Long.BYTES, length - length()));
    }
  }

  private void flush() {
    write(pending.flip());
    pending.clear();
  }

  private void write(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        written += channel.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
