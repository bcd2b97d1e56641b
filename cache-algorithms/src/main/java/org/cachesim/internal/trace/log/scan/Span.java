package org.cachesim.internal.trace.log.scan;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A stretch of an array of bytes. It is moved from line to line, so that none is allocated. */
public final class Span {
  private static final byte[] NOTHING = new byte[Long.BYTES];

  private byte[] bytes = NOTHING;
  private int start;
  private int end;

  public static Span of(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    // With room after it, every word of it can be read at once.
    return new Span().set(Arrays.copyOf(bytes, bytes.length + Long.BYTES), 0, bytes.length);
  }

  public Span set(byte[] array, int from, int to) {
    if (bytes != array) { // Storing a reference costs a write barrier.
      bytes = array;
    }
    start = from;
    end = to;
    return this;
  }

  public void set(Span other) {
    set(other.bytes, other.start, other.end);
  }

  /** The same text, in an array of its own. */
  public Span copy() {
    byte[] own = new byte[length() + Long.BYTES];
    System.arraycopy(bytes, start, own, 0, length());
    return new Span().set(own, 0, length());
  }

  public void clear() {
    end = start;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return end == start;
  }

  /** Whether it is empty or the dash that logs write for nothing. */
  public boolean isMissing() {
    return end == start || (end == start + 1 && bytes[start] == '-');
  }

  public byte at(int index) {
    return bytes[start + index];
  }

  /** Drops the blanks at both ends. */
  public void trim() {
    start = Scan.skipBlanks(bytes, start, end);
    end = Scan.trimEnd(bytes, start, end);
  }

  /** Drops a pair of double quotes around it. */
  public void unquote() {
    if (length() >= 2 && bytes[start] == '"' && bytes[end - 1] == '"') {
      start++;
      end--;
    }
  }

  /** Becomes the next word of a text, from a position on, and gives the position after it. */
  public int nextWord(byte[] text, int from, int to) {
    int first = Scan.skipBlanks(text, from, to);
    return set(text, first, Scan.blank(text, first, to)).end;
  }

  public boolean is(Span other) {
    return length() == other.length() && holdsAt(start, other);
  }

  public boolean startsWith(Span other) {
    return holdsAt(start, other);
  }

  public boolean endsWith(Span other) {
    return length() >= other.length() && holdsAt(end - other.length(), other);
  }

  /** The position in the array at which a text, starting with ASCII, first comes; else the end. */
  public int find(Span other, int from) {
    int at = Scan.find(bytes, from, end, other.at(0));
    while (at < end && !holdsAt(at, other)) {
      at = Scan.find(bytes, at + 1, end, other.at(0));
    }
    return at;
  }

  public boolean contains(Span other) {
    return find(other, start) < end;
  }

  /** Whether a text stands at this position in the array, within the span. */
  public boolean holdsAt(int position, Span other) {
    int length = other.length();
    if (length > end - position) {
      return false;
    }
    int done = 0;
    for (; length - done > Long.BYTES; done += Long.BYTES) {
      if (Scan.word(bytes, position + done) != Scan.word(other.bytes, other.start + done)) {
        return false;
      }
    }
    long difference =
        Scan.word(bytes, position + done) ^ Scan.word(other.bytes, other.start + done);
    return Long.numberOfTrailingZeros(difference) >= 8 * (length - done);
  }

  /** Whether it starts, in any letter case, with a text in lower case. */
  public boolean startsWithAnyCase(Span lowerCase) {
    if (length() < lowerCase.length()) {
      return false;
    }
    for (int i = 0; i < lowerCase.length(); i++) {
      if ((at(i) | 0x20) != (lowerCase.at(i) | 0x20)) {
        return false;
      }
    }
    return true;
  }

  /** The text as UTF-8 or, if it is not that, as Latin-1. */
  @Override
  public String toString() {
    String text = new String(bytes, start, length(), StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0
        ? text
        : new String(bytes, start, length(), StandardCharsets.ISO_8859_1);
  }
}
