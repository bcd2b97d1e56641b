package org.cachesim.internal.trace.log.scan;

import java.util.Arrays;

/** Puts pieces of text together in a buffer that it reuses. */
public final class Joiner {
  private final Span joined = new Span();
  private byte[] buffer = new byte[256];
  private int length;

  public void clear() {
    length = 0;
  }

  public void add(Span piece) {
    add(piece.bytes(), piece.start(), piece.end());
  }

  public void add(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, buffer, length, to - from);
    length += to - from;
  }

  public void add(int oneByte) {
    reserve(1);
    buffer[length++] = (byte) oneByte;
  }

  /** Adds the lowest bytes of a word. */
  public void addWord(long word, int bytes) {
    reserve(Long.BYTES);
    Scan.putWord(buffer, length, word);
    length += bytes;
  }

  /** All that was added, valid until the next change. */
  public Span span() {
    return joined.set(buffer, 0, length);
  }

  private void reserve(int more) {
    if (length + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (length + more));
    }
  }
}
