package org.cachesim.internal.simulation.bound;

import java.util.Arrays;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Walks, a batch at a time, over the measured requests that could be hits: those for an object that
 * was requested before. Each has a cost, in bytes times requests, and a value.
 */
final class Reuses {
  static final int BATCH = 1024;

  private final Trace trace;
  private final long firstMeasured;
  private final boolean byBytes;
  private final boolean loggedWhole;

  /** For each lookup, how many its request makes; null if that is always one. */
  private final @Nullable Column counts;

  private final @Nullable SeenSizes seen;
  private final Prices pricing;

  /** For each object, the index from which holding it is charged, plus 1; 0 if not yet seen. */
  private final long[] heldSince;

  private final int[] objects = new int[BATCH];
  private final long[] logged = new long[BATCH];
  private final long[] since = new long[BATCH];
  private final long[] sizes = new long[BATCH];
  private final double[] costs = new double[BATCH];
  private final double[] values = new double[BATCH];
  private final long[] prices = new long[BATCH];
  private final int trainedObjects;
  private long position;

  private int count;

  /**
   * A lookup's value is its bytes or, if {@code byBytes} is false, its share of one request. A
   * request that hits has then been counted in full, and one that hits in part for more than it is.
   */
  Reuses(Demand demand, boolean byBytes, boolean loggedWhole) {
    this.loggedWhole = loggedWhole;
    trace = demand.lookups();
    firstMeasured = demand.firstLookup();
    Demand.Links links = demand.links();
    counts = links == null ? null : links.counts();
    seen = trace.has(Field.SIZE) ? new SeenSizes(trace) : null;
    pricing = links == null && seen == null ? Prices.PLAIN : Prices.ANY;
    this.byBytes = byBytes;
    heldSince = new long[trace.objects()];
    int highest = -1;
    for (long i = 0; i < firstMeasured; i++) {
      highest = Math.max(highest, trace.object(i));
    }
    trainedObjects = highest + 1; // Ids are in order of first appearance.
  }

  Prices prices() {
    return pricing;
  }

  /** That of holding the largest object throughout. */
  double highestCost() {
    long largest = Arrays.stream(trace.sizes()).max().orElse(0);
    return (double) largest * (trace.requests() - firstMeasured);
  }

  /** Starts a walk. */
  void rewind() {
    Arrays.fill(heldSince, 0, trainedObjects, firstMeasured + 1);
    Arrays.fill(heldSince, trainedObjects, heldSince.length, 0);
    position = firstMeasured;
    if (seen != null) {
      seen.rewind(firstMeasured);
    }
  }

  /** Moves on, and says whether there were any requests left. */
  boolean nextBatch() {
    int length = (int) Math.min(BATCH, trace.requests() - position);
    trace.objects(position, objects, length);
    trace.bytes(position, logged, length);
    if (loggedWhole) {
      System.arraycopy(logged, 0, sizes, 0, length);
    } else {
      trace.sizes(objects, sizes, length);
    }
    hold(length);
    for (int i = 0; seen != null && i < length; i++) {
      sizes[i] = seen.smallestCopy(position + i);
      since[i] = sizes[i] == 0 ? 0 : since[i];
    }
    price(length);
    position += length;
    return length > 0;
  }

  /** With no branch on what they fetch, these loads wait for memory together. */
  private void hold(int length) {
    long first = position + 1;
    for (int i = 0; i < length; i++) {
      since[i] = heldSince[objects[i]];
      heldSince[objects[i]] = first + i;
    }
  }

  private void price(int length) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      double value =
          byBytes ? (double) logged[i] : counts == null ? 1 : 1.0 / counts.getInt(position + i);
      double cost = (double) sizes[i] * (position + i + 1 - since[i]);
      sizes[kept] = sizes[i];
      costs[kept] = cost;
      values[kept] = value;
      prices[kept] = pricing.of(cost / value);
      kept += value > 0 ? Long.signum(since[i]) : 0;
    }
    count = kept;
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
