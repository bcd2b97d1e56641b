package org.cachesim.internal.trace.log.scan;

import java.util.Arrays;

/**
 * Splits a line at runs of blanks. It marks the blanks of 64 bytes in one word and reads the edges
 * off that, so that no branch depends on how long a field is.
 */
public final class Words {
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final long HIGH_BITS = ~LOW_BITS;

  /** Added to a byte of seven bits, it sets the eighth if that is above a space. */
  private static final long ABOVE_SPACE = 0x5f5f5f5f5f5f5f5fL;

  /** Multiplies the high bits of eight bytes into the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  /** The start and the end of each word. */
  private int[] edges = new int[128];

  /** Splits a line, and gives the number of its words. */
  public int split(byte[] line, int start, int end) {
    int count = 0;
    long carry = 0;
    for (int from = start; from <= end; from += Long.SIZE) {
      if (count + Long.SIZE > edges.length) {
        edges = Arrays.copyOf(edges, 2 * edges.length);
      }
      long text = text(line, from, Math.min(Long.SIZE, end - from));
      for (long changes = text ^ (text << 1 | carry); changes != 0; changes &= changes - 1) {
        edges[count++] = from + Long.numberOfTrailingZeros(changes);
      }
      carry = text >>> (Long.SIZE - 1);
    }
    return count / 2;
  }

  /** A bit for each of up to 64 bytes, set if it is not blank. */
  private static long text(byte[] line, int from, int length) {
    long text = 0;
    for (int i = 0; i < length; i += Long.BYTES) {
      long word = Scan.word(line, from + i);
      long marks = (((word & LOW_BITS) + ABOVE_SPACE) | word) & HIGH_BITS;
      text |= ((marks * GATHER) >>> 56) << i;
    }
    return length == Long.SIZE ? text : text & ~(-1L << length);
  }

  public int start(int word) {
    return edges[2 * word];
  }

  public int end(int word) {
    return edges[2 * word + 1];
  }
}
