package org.cachesim.internal.trace.log.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Whole lines or records of one log, in a buffer that is reused. */
public final class Block {
  private byte[] bytes = {};
  private int length;

  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  /** Reads up to so many more bytes, and tells whether all of them came. */
  boolean read(InputStream in, int count) throws IOException {
    reserve(count);
    int read = in.readNBytes(bytes, length, count);
    length += read;
    return read == count;
  }

  /** Moves all from a position on into another block, in place of what that held. */
  void moveTail(int from, Block other) {
    other.length = 0;
    other.reserve(length - from);
    System.arraycopy(bytes, from, other.bytes, 0, length - from);
    other.length = length - from;
    length = from;
  }

  private void reserve(int more) {
    if (length + more + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, length + more + more / 8 + Long.BYTES);
    }
  }
}
