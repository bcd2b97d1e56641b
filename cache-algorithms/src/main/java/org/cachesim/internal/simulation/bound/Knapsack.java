package org.cachesim.internal.simulation.bound;

import java.util.Arrays;

/**
 * Fills one cache's budget with the cheapest reuses, without storing or sorting them all. A round
 * tallies the prices still in question into bins. The bins that fit are taken, and the next round
 * looks into the one that does not, until that holds a single price. A price has 64 bits, so five
 * rounds always do. {@link Knapsacks} does the first for all sizes at once. A round is a walk over
 * the trace until few enough reuses are left to keep, which is usually so in the second.
 */
final class Knapsack {
  private static final int BIN_BITS = 13;
  static final int BINS = 1 << BIN_BITS;
  private static final int MOST_KEPT = 1 << 15;

  private final long cacheBytes;
  private final Prices prices;

  /** Each bin's cost, then its value. */
  private final double[] sums = new double[2 * BINS];

  /** Each bin's lowest price, then its highest. */
  private final long[] extremes = new long[2 * BINS];

  /** The cost, then the value, of the first reuses that a walk finds in question. */
  private final double[] kept = new double[2 * MOST_KEPT];

  private long found;
  private long lowest;
  private long highest;
  private double budget;
  private double value;
  private boolean solved;

  Knapsack(long cacheBytes, long measuredRequests, Prices prices) {
    this.prices = prices;
    this.cacheBytes = cacheBytes;
    budget = (double) cacheBytes * measuredRequests;
  }

  /** How far to shift a price, less the lowest, so that the highest has a bin. */
  static int shift(long lowest, long highest) {
    return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(highest - lowest) - BIN_BITS);
  }

  /**
   * Ends the first round, whose bins start at a price and hold the reuses of objects that fit. The
   * last bin has no upper end.
   *
   * @return the bin that is left in question, or {@link #BINS} if it is solved
   */
  int start(double[] firstSums, long least, int shift) {
    int bin = takeWhatFits(firstSums);
    solved = bin == BINS;
    lowest = least + ((long) bin << shift);
    highest = bin < BINS - 1 ? lowest + (1L << shift) - 1 : Long.MAX_VALUE;
    return bin;
  }

  void tally(Reuses batch, int i) {
    long price = batch.priceAt(i);
    if (price >= lowest && price <= highest && batch.sizeAt(i) <= cacheBytes) {
      add(price, batch.costAt(i), batch.valueAt(i));
      if (found++ < MOST_KEPT) {
        kept[2 * (int) found - 2] = batch.costAt(i);
        kept[2 * (int) found - 1] = batch.valueAt(i);
      }
    }
  }

  void endWalk() {
    narrow();
    while (!solved && found <= MOST_KEPT) {
      for (int at = 0; at < 2 * found; at += 2) {
        long price = prices.of(kept[at] / kept[at + 1]);
        if (price >= lowest && price <= highest) {
          add(price, kept[at], kept[at + 1]);
        }
      }
      narrow();
    }
    found = 0;
  }

  boolean isSolved() {
    return solved;
  }

  double value() {
    return value;
  }

  private void add(long price, double itsCost, double itsValue) {
    int at = 2 * (int) ((price - lowest) >>> shift(lowest, highest));
    extremes[at] = sums[at + 1] == 0 ? price : Math.min(extremes[at], price);
    extremes[at + 1] = Math.max(extremes[at + 1], price);
    sums[at] += itsCost;
    sums[at + 1] += itsValue;
  }

  private void narrow() {
    int bin = takeWhatFits(sums);
    if (bin == BINS) {
      solved = true;
    } else if (extremes[2 * bin] < extremes[2 * bin + 1]) {
      lowest = extremes[2 * bin];
      highest = extremes[2 * bin + 1];
    } else {
      value += sums[2 * bin + 1] * budget / sums[2 * bin];
      solved = true;
    }
    Arrays.fill(sums, 0);
    Arrays.fill(extremes, 0);
  }

  /** Gives the first bin that does not. */
  private int takeWhatFits(double[] bins) {
    int bin = 0;
    for (; bin < BINS && bins[2 * bin] <= budget; bin++) {
      budget -= bins[2 * bin];
      value += bins[2 * bin + 1];
    }
    return bin;
  }
}
