package org.cachesim.internal.simulation.bound;

import java.util.Arrays;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.Trace;

/**
 * Where sizes change, a copy has the size of some earlier response. This follows their extremes.
 */
final class SeenSizes {
  private final Trace trace;
  private final long[] smallest;
  private final long[] largest;

  SeenSizes(Trace trace) {
    this.trace = trace;
    smallest = new long[trace.objects()];
    largest = new long[trace.objects()];
  }

  /** Stands before a request. */
  void rewind(long next) {
    Arrays.fill(smallest, Long.MAX_VALUE);
    Arrays.fill(largest, 0);
    for (long request = 0; request < next; request++) {
      smallestCopy(request);
    }
  }

  /**
   * Takes the next request, and gives the least that a copy which serves it takes up; 0 if none
   * can.
   */
  long smallestCopy(long request) {
    int object = trace.object(request);
    long size = trace.sizeAt(request);
    long copy =
        largest[object] == 0 || SizeNoise.outgrows(size, largest[object])
            ? 0
            : Math.max(smallest[object], SizeNoise.smallestCopy(size));
    smallest[object] = Math.min(smallest[object], size);
    largest[object] = Math.max(largest[object], size);
    return copy;
  }
}
