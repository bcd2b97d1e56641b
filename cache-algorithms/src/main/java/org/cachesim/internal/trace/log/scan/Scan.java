package org.cachesim.internal.trace.log.scan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Searches a range of bytes, eight at a time. A search that finds nothing gives the range's end.
 */
public final class Scan {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Scan() {}

  /** The eight bytes from a position, the first one lowest; zeros past the array's end. */
  public static long word(byte[] bytes, int at) {
    return at <= bytes.length - Long.BYTES ? (long) WORDS.get(bytes, at) : lastWord(bytes, at);
  }

  private static long lastWord(byte[] bytes, int at) {
    long word = 0;
    for (int i = bytes.length - 1; i >= at; i--) {
      word = word << 8 | (bytes[i] & 0xff);
    }
    return word;
  }

  public static void putWord(byte[] bytes, int at, long word) {
    WORDS.set(bytes, at, word);
  }

  /** The first position of an ASCII character. */
  public static int find(byte[] bytes, int from, int end, int wanted) {
    for (int at = from; at < end; at += Long.BYTES) {
      long word = word(bytes, at) ^ (wanted * ONES);
      long found = (word - ONES) & ~word & HIGH_BITS;
      if (found != 0) {
        return Math.min(end, at + (Long.numberOfTrailingZeros(found) >>> 3));
      }
    }
    return end;
  }

  /** The first space, tab or other control character. */
  public static int blank(byte[] bytes, int from, int end) {
    return below(bytes, from, end, ' ' + 1);
  }

  /** The first CR or LF. */
  public static int lineEnd(byte[] bytes, int from, int end) {
    int at = below(bytes, from, end, '\r' + 1);
    while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
      at = below(bytes, at + 1, end, '\r' + 1);
    }
    return at;
  }

  private static int below(byte[] bytes, int from, int end, int limit) {
    for (int at = from; at < end; at += Long.BYTES) {
      long word = word(bytes, at);
      long found = (word - limit * ONES) & ~word & HIGH_BITS;
      if (found != 0) {
        return Math.min(end, at + (Long.numberOfTrailingZeros(found) >>> 3));
      }
    }
    return end;
  }

  /** The first byte that is not blank. */
  public static int skipBlanks(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** The end of the range without its trailing blanks. */
  public static int trimEnd(byte[] bytes, int from, int end) {
    int at = end;
    while (at > from && isBlank(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  /** The start of the run of bytes, none of them blank, that ends at a position. */
  public static int wordStart(byte[] bytes, int from, int end) {
    int at = end;
    while (at > from && !isBlank(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  /** The first double quote that no backslash escapes. */
  public static int closingQuote(byte[] bytes, int from, int end) {
    for (int at = find(bytes, from, end, '"'); at < end; at = find(bytes, at + 1, end, '"')) {
      int run = at;
      while (run > from && bytes[run - 1] == '\\') {
        run--;
      }
      if ((at - run) % 2 == 0) {
        return at;
      }
    }
    return end;
  }

  public static boolean isBlank(byte b) {
    return (b & 0xff) <= ' ';
  }

  public static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
