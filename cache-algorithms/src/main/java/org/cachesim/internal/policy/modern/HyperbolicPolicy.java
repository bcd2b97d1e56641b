package org.cachesim.internal.policy.modern;

import java.util.function.IntToDoubleFunction;
import org.cachesim.internal.policy.Cost;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Of a sample, evicts the object with the lowest F * C / S over the number of requests that the
 * cache has seen since it entered. After Blankstein, Sen and Freedman, "Hyperbolic Caching:
 * Flexible Caching for Web Applications", in its form for costs and sizes.
 */
final class HyperbolicPolicy implements Policy {
  private static final int ENTERED = 0;
  private static final int REQUESTS = 1;
  private static final int COST_PER_BYTE = 2;

  private final Cost cost;
  private final ResidentTable table;
  private final IntToDoubleFunction priority = this::priority;
  private double now;

  HyperbolicPolicy(Cache cache, Cost cost) {
    this.cost = cost;
    table = new ResidentTable(cache, 3);
  }

  @Override
  public void onHit(Request request) {
    int row = table.rowOf(request.object());
    table.set(row, REQUESTS, table.get(row, REQUESTS) + 1);
    table.set(row, COST_PER_BYTE, cost.of(request) / request.size());
  }

  @Override
  public int victim(Request request) {
    now = (double) request.index();
    return table.lowestOfSample(priority);
  }

  @Override
  public void onEvict(int object) {
    table.remove(object);
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    int row = table.add(request.object());
    table.set(row, ENTERED, (double) request.index());
    table.set(row, REQUESTS, 1);
    table.set(row, COST_PER_BYTE, cost.of(request) / request.size());
  }

  private double priority(int row) {
    // No time has passed for an object that entered in the same round of prefetches.
    double time = now - table.get(row, ENTERED);
    return table.get(row, REQUESTS) * table.get(row, COST_PER_BYTE) / (time < 1 ? 1 : time);
  }
}
