package org.cachesim.internal.trace.log.format;

import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/**
 * libCacheSim's binary records, little-endian. In {@code oracleGeneral} each is u32 seconds, u64
 * id, u32 size, and the i64 index of the object's next request, which only serves to recognise the
 * format. {@code lcs} has a header; from its version 2 an operation follows the size, and from 3
 * the size has 64 bits.
 */
final class BinaryFormat implements Layout, LineParser {

  private static final int RECORD_BYTES = 24;
  private static final long LCS_MAGIC = 0x123456789abcdef0L;
  private static final int LCS_HEADER_BYTES = 8192;

  /** By version; 0 is {@code oracleGeneral}. */
  private static final List<Integer> LENGTHS =
      List.of(RECORD_BYTES, 24, 28, 36, 40, 44, 52, 68, 100);

  /** By their numbers. Block reads and writes both use the cache, as in the other block traces. */
  private static final List<Span> OPERATIONS =
      Stream.of(
              "GET GET GET SET ADD CAS REPLACE APPEND PREPEND DELETE INCR DECR GET GET UPDATE"
                  .split(" ", -1))
          .map(Span::of)
          .toList();

  static final BinaryFormat ORACLE_GENERAL = new BinaryFormat(0);

  private static final long MOST_REQUESTS = 1L << 40;
  private static final long EIGHT_DIGITS = 100_000_000;
  private static final long ZEROS = 0x3030303030303030L;

  private final byte[] digits = new byte[32];

  private final int version;
  private final int length;

  private BinaryFormat(int version) {
    this.version = version;
    length = LENGTHS.get(version);
  }

  static boolean isLcs(byte[] head) {
    return Scan.word(head, 0) == LCS_MAGIC;
  }

  /** The layout that the header of an {@code lcs} file gives. */
  static Layout lcs(Block first) {
    long version = Scan.word(first.bytes(), Long.BYTES);
    if (first.length() < LCS_HEADER_BYTES
        || !isLcs(first.bytes())
        || Scan.word(first.bytes(), LCS_HEADER_BYTES - Long.BYTES) != LCS_MAGIC
        || version < 1
        || version >= LENGTHS.size()) {
      throw new BadInputException(
          "it has no whole lcs header of version 1 to 8. Copy it again, or convert it to oracleGeneral with libCacheSim's traceConv.");
    }
    return new BinaryFormat((int) version);
  }

  /**
   * Whether a file's first bytes are {@code oracleGeneral} records. Neither text nor compressed
   * data look so.
   */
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
    return new BinaryFormat(version);
  }

  @Override
  public int recordBytes() {
    return length;
  }

  @Override
  public int headerBytes() {
    return version == 0 ? 0 : LCS_HEADER_BYTES;
  }

  @Override
  public boolean readsComments() {
    return true;
  }

  @Override
  public Verdict parse(byte[] record, int start, int end, Entry entry) {
    if (end - start < length) {
      throw new BadInputException(
          "the file ends within a record of "
              + length
              + " bytes, so it is cut off or not "
              + (version == 0 ? "oracle-general" : "lcs")
              + ". Copy it again.");
    }
    entry.timeMicros = (Scan.word(record, start) & 0xffffffffL) * Times.SECOND;
    entry.bytes = Scan.word(record, start + 12) & (version < 3 ? 0xffffffffL : Long.MAX_VALUE);
    if (version > 1) {
      int operation = record[start + (version == 2 ? 16 : 20)] & 0xff;
      // The others mark a trace that has no operations.
      entry.method.set(operation < OPERATIONS.size() ? OPERATIONS.get(operation) : Entry.GET);
    }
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
