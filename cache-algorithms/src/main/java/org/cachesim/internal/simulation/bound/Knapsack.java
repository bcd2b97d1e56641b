package org.cachesim.internal.simulation.bound;

import java.util.Arrays;

/**
 * Fills one cache's budget with the cheapest reuses, without storing or sorting them all. A round
 * tallies the prices still in question into bins. The bins that fit are taken, and the next round
 * looks into the one that does not, until that holds a single price. A price has 64 bits, so five
 * rounds always do. A round is a walk over the trace until few enough reuses are left to keep,
 * which is usually so in the second.
 */
final class Knapsack {
  private static final int BIN_BITS = 13;
  private static final int BINS = 1 << BIN_BITS;
  private static final int MOST_KEPT = 1 << 15;

  private final long cacheBytes;
  private final Prices prices;

  /** Each bin's cost, then its value. */
  private final double[] sums = new double[2 * BINS];

  /** Each bin's lowest price, then its highest. The first walk saves the time to keep them. */
  private final long[] extremes = new long[2 * BINS];

  /** The cost, then the value, of the first reuses that a later walk finds in question. */
  private final double[] kept = new double[2 * MOST_KEPT];

  private long found;
  private boolean firstWalk = true;
  private long lowest;
  private long highest;
  private double budget;
  private double value;
  private boolean solved;

  Knapsack(long cacheBytes, long measuredRequests, Prices prices) {
    this.prices = prices;
    lowest = prices.of(0);
    this.cacheBytes = cacheBytes;
    budget = (double) cacheBytes * measuredRequests;
    highest = prices.of(budget / prices.smallestValue());
  }

  void tally(Reuses batch) {
    int shift = shift();
    for (int i = 0; i < batch.count(); i++) {
      long price = batch.priceAt(i);
      // One test for all three limits: each alone would often be mispredicted.
      if (((price - lowest) | (highest - price) | (cacheBytes - batch.sizeAt(i))) >= 0) {
        add(price, shift, batch.costAt(i), batch.valueAt(i));
        if (!firstWalk && found++ < MOST_KEPT) {
          kept[2 * (int) found - 2] = batch.costAt(i);
          kept[2 * (int) found - 1] = batch.valueAt(i);
        }
      }
    }
  }

  void endWalk() {
    narrow();
    while (!solved && !firstWalk && found <= MOST_KEPT) {
      for (int at = 0; at < 2 * found; at += 2) {
        long price = prices.of(kept[at] / kept[at + 1]);
        if (price >= lowest && price <= highest) {
          add(price, shift(), kept[at], kept[at + 1]);
        }
      }
      narrow();
    }
    firstWalk = false;
    found = 0;
  }

  boolean isSolved() {
    return solved;
  }

  double value() {
    return value;
  }

  private void add(long price, int shift, double itsCost, double itsValue) {
    int at = 2 * (int) ((price - lowest) >>> shift);
    if (!firstWalk) {
      extremes[at] = sums[at + 1] == 0 ? price : Math.min(extremes[at], price);
      extremes[at + 1] = Math.max(extremes[at + 1], price);
    }
    sums[at] += itsCost;
    sums[at + 1] += itsValue;
  }

  private void narrow() {
    int bin = 0;
    for (; bin < BINS && sums[2 * bin] <= budget; bin++) {
      budget -= sums[2 * bin];
      value += sums[2 * bin + 1];
    }
    if (bin == BINS) {
      solved = true;
    } else if (firstWalk) {
      int shift = shift();
      lowest += (long) bin << shift;
      highest = lowest + (1L << shift) - 1;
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

  private int shift() {
    return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(highest - lowest) - BIN_BITS);
  }
}
