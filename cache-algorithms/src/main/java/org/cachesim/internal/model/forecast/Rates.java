package org.cachesim.internal.model.forecast;

import org.cachesim.internal.model.forecast.numeric.Base2;

/** Reads a {@linkplain Forecasts#copy copy of a forecast}, which starts somewhere in an array. */
public final class Rates {
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = ONES << 7;

  /** Multiplying by it gathers the top bits of all bytes in the highest. */
  private static final long GATHERER = 0x0002040810204081L;

  private Rates() {}

  /**
   * The {@link Base2#level} of the hits to expect for each request that the object is held, once
   * its age has reached a bin. Beyond the last bin, that halves as the age doubles.
   */
  public static int level(int[] copy, int at, int bin) {
    int known = Math.min(bin, Bins.COUNT - 1);
    return HitRates.LOWEST_LEVEL
        + (copy[at + (known >> 2)] >> (known << 3) & 0xff)
        - (bin - known) * Base2.LEVELS_PER_DOUBLING;
  }

  /**
   * The first bin from a given one on whose {@link #level} lies outside a range, or {@link
   * Bins#COUNT}. It compares eight bins at a time, with no branch.
   */
  public static int firstBinOutside(int[] copy, int at, int from, int least, int most) {
    if (least > HitRates.LOWEST_LEVEL + 0xff) {
      return from;
    }
    long leasts = ONES * Math.max(0, least - HitRates.LOWEST_LEVEL);
    long mosts = ONES * Math.max(0, Math.min(0xff, most - HitRates.LOWEST_LEVEL));
    long outside = 0;
    for (int word = 0; word < Encoder.WORDS; word++) {
      long levels =
          (long) copy[at + 2 * word + 1] << Integer.SIZE
              | Integer.toUnsignedLong(copy[at + 2 * word]);
      long flags = below(levels, leasts) | below(mosts, levels);
      outside |= ((flags * GATHERER) >>> (Long.SIZE - Byte.SIZE)) << (Byte.SIZE * word);
    }
    return Math.min(Bins.COUNT, Long.numberOfTrailingZeros(outside >>> from << from));
  }

  /** Sets the top bit of each byte that is lower in the one word than in the other. */
  private static long below(long one, long other) {
    long restAtLeast = (one | TOPS) - (other & ~TOPS);
    return ((~one & other) | (~(one ^ other) & ~restAtLeast)) & TOPS;
  }
}
