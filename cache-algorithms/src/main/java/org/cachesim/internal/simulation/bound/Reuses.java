package org.cachesim.internal.simulation.bound;

import java.util.Arrays;
import org.cachesim.internal.trace.Trace;

/**
 * Walks, a batch at a time, over the measured requests that could be hits: those for an object that
 * was requested before. Each has a cost, in bytes times requests, and a value.
 */
final class Reuses {
  private static final int BATCH = 1024;

  private final Trace trace;
  private final long firstMeasured;
  private final boolean byBytes;

  /** For each object, the index from which holding it is charged, plus 1; 0 if not yet seen. */
  private final long[] heldSince;

  private final long[] since = new long[BATCH];
  private final long[] sizes = new long[BATCH];
  private final double[] costs = new double[BATCH];
  private final double[] values = new double[BATCH];
  private final long[] prices = new long[BATCH];
  private final int trainedObjects;
  private long position;
  private long totalValue;
  private int count;

  /** A request's value is its bytes or, if {@code byBytes} is false, 1. */
  Reuses(Trace trace, long firstMeasured, boolean byBytes) {
    this.trace = trace;
    this.firstMeasured = firstMeasured;
    this.byBytes = byBytes;
    heldSince = new long[trace.objects()];
    int highest = -1;
    for (long i = 0; i < firstMeasured; i++) {
      highest = Math.max(highest, trace.object(i));
    }
    trainedObjects = highest + 1; // Ids are in order of first appearance.
  }

  /**
   * A cost per value, as a number that sorts the same way. Only a reuse by the first measured
   * request costs less than 1, and all those up to 1 fit together, so their order is of no account.
   */
  static long price(double costPerValue) {
    return Double.doubleToRawLongBits(costPerValue < 1 ? 1 : costPerValue);
  }

  /** Starts a walk. */
  void rewind() {
    Arrays.fill(heldSince, 0, trainedObjects, firstMeasured + 1);
    Arrays.fill(heldSince, trainedObjects, heldSince.length, 0);
    position = firstMeasured;
    totalValue = 0;
  }

  /** Moves on, and says whether there were any requests left. */
  boolean nextBatch() {
    int length = (int) Math.min(BATCH, trace.requests() - position);
    // With no branch on what they fetch, these loads wait for memory together.
    for (int i = 0; i < length; i++) {
      int object = trace.object(position + i);
      sizes[i] = trace.size(object);
      since[i] = heldSince[object];
      heldSince[object] = position + i + 1;
    }
    int kept = 0;
    for (int i = 0; i < length; i++) {
      long value = byBytes ? trace.bytes(position + i) : 1;
      double cost = (double) sizes[i] * (position + i + 1 - since[i]);
      totalValue += value;
      sizes[kept] = sizes[i];
      costs[kept] = cost;
      values[kept] = (double) value;
      prices[kept] = price(cost / value);
      kept += Long.signum(since[i]);
    }
    count = kept;
    position += length;
    return length > 0;
  }

  /** The value of all the measured requests walked over, first ones included. */
  long totalValue() {
    return totalValue;
  }

  int count() {
    return count;
  }

  long sizeAt(int i) {
    return sizes[i];
  }

  double costAt(int i) {
    return costs[i];
  }

  double valueAt(int i) {
    return values[i];
  }

  long priceAt(int i) {
    return prices[i];
  }
}
