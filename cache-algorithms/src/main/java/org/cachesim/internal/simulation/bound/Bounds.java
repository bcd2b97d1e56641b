package org.cachesim.internal.simulation.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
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
    List<Bound> bounds = new ArrayList<>();
    for (int from = 0; from < cacheBytes.size(); from += SIZES_AT_ONCE) {
      List<Long> sizes =
          cacheBytes.subList(from, Math.min(cacheBytes.size(), from + SIZES_AT_ONCE));
      List<List<Double>> ratios =
          workers.map(List.of(false, true), byBytes -> ratios(demand, sizes, byBytes));
      for (int i = 0; i < sizes.size(); i++) {
        bounds.add(new Bound(sizes.get(i), ratios.get(0).get(i), ratios.get(1).get(i)));
      }
    }
    return List.copyOf(bounds);
  }

  private static List<Double> ratios(Demand demand, List<Long> cacheBytes, boolean byBytes) {
    Reuses reuses = new Reuses(demand, byBytes);
    long measured = demand.lookups().requests() - demand.firstLookup();
    List<Knapsack> knapsacks =
        cacheBytes.stream().map(size -> new Knapsack(size, measured, reuses.prices())).toList();
    List<Knapsack> open = new ArrayList<>(knapsacks);
    while (!open.isEmpty()) {
      reuses.rewind();
      while (reuses.nextBatch()) {
        open.forEach(knapsack -> knapsack.tally(reuses));
      }
      open.forEach(Knapsack::endWalk);
      open.removeIf(Knapsack::isSolved);
    }
    long whole = Math.max(1, total(demand, byBytes));
    return knapsacks.stream().map(full -> Math.min(1, full.value() / whole)).toList();
  }

  /** The number of measured requests, or their bytes. */
  private static long total(Demand demand, boolean byBytes) {
    Trace trace = demand.requests();
    return byBytes
        ? LongStream.range(demand.firstMeasured(), trace.requests()).map(trace::bytes).sum()
        : trace.requests() - demand.firstMeasured();
  }
}
