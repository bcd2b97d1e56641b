package org.cachesim.internal.trace.log.format;

import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/**
 * libCacheSim's binary records, little-endian: u32 seconds, u64 id, u32 size, and the i64 index of
 * the object's next request, which only serves to recognise the format.
 */
final class OracleGeneralFormat implements Layout, LineParser {
  private static final int RECORD_BYTES = 24;
  private static final long MOST_REQUESTS = 1L << 40;
  private static final long EIGHT_DIGITS = 100_000_000;
  private static final long ZEROS = 0x3030303030303030L;

  private final byte[] digits = new byte[32];

  /** Whether a file's first bytes are such records. Neither text nor compressed data look so. */
  static boolean recognises(byte[] head) {
    boolean sized = false;
    for (int at = 0; at + RECORD_BYTES <= head.length; at += RECORD_BYTES) {
      long next = Scan.word(head, at + 16);
      if (next != Long.MAX_VALUE && (next < -2 || next > MOST_REQUESTS)) {
        return false;
      }
      sized |= (int) Scan.word(head, at + 12) != 0;
    }
    return sized;
  }

  @Override
  public LineParser parser() {
    return new OracleGeneralFormat();
  }

  @Override
  public int recordBytes() {
    return RECORD_BYTES;
  }

  @Override
  public boolean readsComments() {
    return true;
  }

  @Override
  public Verdict parse(byte[] record, int start, int end, Entry entry) {
    if (end - start < RECORD_BYTES) {
      throw new BadInputException(
          "the file ends within a record of 24 bytes, so it is cut off or not oracle-general. Copy it again.");
    }
    entry.timeMicros = (Scan.word(record, start) & 0xffffffffL) * Times.SECOND;
    entry.bytes = Scan.word(record, start + 12) & 0xffffffffL;
    spell(Scan.word(record, start + 4), entry.url);
    return Verdict.REQUEST;
  }

  /** Writes an unsigned id in decimal, eight digits at a time, as a text log would have it. */
  private void spell(long id, Span text) {
    if (id >= 0 && id < EIGHT_DIGITS) {
      text.set(digits, 0, putLeading(id));
      return;
    }
    long higher = (id >>> 1) / (EIGHT_DIGITS / 2);
    int length = putLeading(higher < EIGHT_DIGITS ? higher : higher / EIGHT_DIGITS);
    if (higher >= EIGHT_DIGITS) {
      Scan.putWord(digits, length, eightDigits(higher % EIGHT_DIGITS) | ZEROS);
      length += Long.BYTES;
    }
    Scan.putWord(digits, length, eightDigits(id - higher * EIGHT_DIGITS) | ZEROS);
    text.set(digits, 0, length + Long.BYTES);
  }

  /** Writes the first group without its leading zeros, and gives its length. */
  private int putLeading(long value) {
    long group = eightDigits(value);
    int zeros = Math.min(Long.BYTES - 1, Long.numberOfTrailingZeros(group) >>> 3);
    Scan.putWord(digits, 0, (group | ZEROS) >>> (8 * zeros));
    return Long.BYTES - zeros;
  }

  /** Splits a number into fours, pairs and digits, dividing all parts at once by multiplying. */
  private static long eightDigits(long value) {
    long fours = value / 10_000 | (value % 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007f0000007fL;
    long pairs = hundreds | (fours - 100 * hundreds) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000f000f000f000fL;
    return tens | (pairs - 10 * tens) << 8;
  }
}
