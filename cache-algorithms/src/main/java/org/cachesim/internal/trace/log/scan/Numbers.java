package org.cachesim.internal.trace.log.scan;

/** Reads numbers without a sign. */
public final class Numbers {
  /** What stands for a text that is no such number. */
  public static final long INVALID = -1;

  private static final int MOST_DIGITS = 18;
  private static final long ZEROS = 0x3030303030303030L;

  private Numbers() {}

  public static long whole(Span text) {
    return whole(text.bytes(), text.start(), text.end());
  }

  /** A number of up to 18 digits. */
  public static long whole(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length <= Long.BYTES) {
      return length <= 0 ? INVALID : upToEightDigits(bytes, from, length);
    }
    if (length > MOST_DIGITS) {
      return INVALID;
    }
    int head = ((length - 1) & 7) + 1;
    long value = upToEightDigits(bytes, from, head);
    for (int at = from + head; at < to; at += Long.BYTES) {
      long digits = upToEightDigits(bytes, at, Long.BYTES);
      if ((value | digits) < 0) {
        return INVALID;
      }
      value = value * 100_000_000 + digits;
    }
    return value;
  }

  /** Adds up the digits in pairs, fours and eights, all at once. */
  private static long upToEightDigits(byte[] bytes, int from, int length) {
    long digits = (Scan.word(bytes, from) ^ ZEROS) << (Long.SIZE - 8 * length);
    if ((((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L) != 0) {
      return INVALID;
    }
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }

  /** A count of bytes, for which a dash stands for none. */
  public static long size(byte[] bytes, int from, int to) {
    return to - from == 1 && bytes[from] == '-' ? 0 : whole(bytes, from, to);
  }

  /**
   * A decimal number times a power of ten, cut to a whole number. It may have a point or a comma,
   * and an exponent.
   */
  public static long scaled(Span text, int power) {
    byte[] bytes = text.bytes();
    int point = -1;
    int end = text.start();
    for (; end < text.end() && (bytes[end] | 0x20) != 'e'; end++) {
      if (point < 0 && (bytes[end] == '.' || bytes[end] == ',')) {
        point = end;
      } else if (!Scan.isDigit(bytes[end])) {
        return INVALID;
      }
    }
    int digits = end - text.start() - (point < 0 ? 0 : 1);
    int wanted = (point < 0 ? end : point) - text.start() + power;
    if (end < text.end()) {
      boolean signed = end + 1 < text.end() && !Scan.isDigit(bytes[end + 1]);
      long exponent = whole(bytes, end + (signed ? 2 : 1), text.end());
      if (exponent < 0 || exponent > 99 || (signed && "+-".indexOf(bytes[end + 1]) < 0)) {
        return INVALID;
      }
      wanted += (int) (bytes[end + 1] == '-' ? -exponent : exponent);
    }
    long value = 0;
    for (int i = 0, at = text.start(); i < wanted; i++, at++) {
      at += at == point ? 1 : 0;
      if (value >= Long.MAX_VALUE / 10) {
        return INVALID;
      }
      value = value * 10 + (at < end ? bytes[at] - '0' : 0);
    }
    return digits == 0 ? INVALID : value;
  }
}
