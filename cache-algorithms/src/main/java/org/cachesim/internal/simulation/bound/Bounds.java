package org.cachesim.internal.simulation.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;

/**
 * Works out upper bounds, after PFOO-L in Berger, Beckmann and Harchol-Balter, "Practical Bounds on
 * Optimal Caching with Variable Object Sizes". A hit takes up its object's size from the request
 * before it onwards. A cache has its size to spend at each measured request; letting it spend the
 * total whenever it likes leaves a fractional knapsack, whose optimum no policy can pass.
 */
public final class Bounds {
  /** Sizes that share their walks over the trace. Each takes most of a megabyte meanwhile. */
  private static final int SIZES_AT_ONCE = 16;

  private Bounds() {}

  /** The bound for each size, in the same order. Both ratios are 0 if nothing is measured. */
  public static List<Bound> of(Demand demand, List<Long> cacheBytes, Workers workers) {
    boolean loggedWhole = demand.lookups().isLoggedWhole(workers);
    List<Bound> bounds = new ArrayList<>();
    for (int from = 0; from < cacheBytes.size(); from += SIZES_AT_ONCE) {
      List<Long> sizes =
          cacheBytes.subList(from, Math.min(cacheBytes.size(), from + SIZES_AT_ONCE));
      List<List<Double>> ratios =
          workers.map(List.of(false, true), byBytes -> ratios(demand, sizes, byBytes, loggedWhole));
      for (int i = 0; i < sizes.size(); i++) {
        bounds.add(new Bound(sizes.get(i), ratios.get(0).get(i), ratios.get(1).get(i)));
      }
    }
    return List.copyOf(bounds);
  }

  private static List<Double> ratios(
      Demand demand, List<Long> cacheBytes, boolean byBytes, boolean loggedWhole) {
    long[] sizes = cacheBytes.stream().mapToLong(Long::longValue).toArray();
    long measured = demand.lookups().requests() - demand.firstLookup();
    double[] values =
        new Knapsacks(new Reuses(demand, byBytes, loggedWhole), sizes, measured).fill();
    long whole = Math.max(1, total(demand, byBytes));
    return Arrays.stream(values).mapToObj(value -> Math.min(1, value / whole)).toList();
  }

  /** The number of measured requests, or their bytes. */
  private static long total(Demand demand, boolean byBytes) {
    Trace trace = demand.requests();
    if (!byBytes) {
      return trace.requests() - demand.firstMeasured();
    }
    long[] batch = new long[1024];
    long sum = 0;
    for (long first = demand.firstMeasured(); first < trace.requests(); first += batch.length) {
      int count = (int) Math.min(batch.length, trace.requests() - first);
      trace.bytes(first, batch, count);
      for (int i = 0; i < count; i++) {
        sum += batch[i];
      }
    }
    return sum;
  }
}
