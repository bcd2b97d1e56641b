package org.cachesim.internal.policy.modern;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Of a sample, evicts the object that promises the fewest hits per byte and time held, going by
 * earlier objects of its class and age. A few objects, the explorers, are spared for a long time,
 * so that high ages are seen too. After Beckmann, Chen and Cidon, "LHD: Improving Cache Hit Rate by
 * Maximizing Hit Density". Our age bins are logarithmic, and the first rebuilds come early.
 */
final class LhdPolicy implements Policy {
  private static final int LAST_REQUEST = 0;
  private static final int CLASS = 1;
  private static final int PER_BYTE = 2;

  /** The age up to which an explorer is spared; 0 for any other object. */
  private static final int SPARED_UNTIL = 3;

  private static final int NEVER_HIT = 0;
  private static final int HIT_ONCE = 1;
  private static final int SHORTEST_INTERVAL = 1 << 9;
  private static final int LONGEST_INTERVAL = 1 << 20;
  private static final int EXPLORE_ONE_IN = 32;
  private static final double SPARED_REQUESTS_PER_RESIDENT = 100;

  private final ResidentTable table;
  private final HitDensities densities = new HitDensities();
  private final IntToDoubleFunction rank = this::rank;
  private final Cache cache;
  private final SplittableRandom random;
  private long explorersRoom;
  private long nextRebuild = SHORTEST_INTERVAL;
  private double now;

  LhdPolicy(Cache cache) {
    this.cache = cache;
    table = new ResidentTable(cache, 4);
    random = new SplittableRandom(cache.seed()).split();
    explorersRoom = cache.capacity() / 100;
  }

  @Override
  public void onRequest(Request request) {
    now = (double) request.index();
    if (request.index() >= nextRebuild) {
      densities.rebuild();
      nextRebuild += Math.max(SHORTEST_INTERVAL, Math.min(LONGEST_INTERVAL, nextRebuild / 8));
    }
  }

  @Override
  public void onHit(Request request) {
    int row = table.rowOf(request.object());
    int kind = kind(row);
    densities.hit(kind, age(row));
    int byAge =
        Math.min(HitDensities.CLASSES - 1, HIT_ONCE + 1 + Math.getExponent(age(row) + 1) / 2);
    endLifetime(row, request.size());
    startLifetime(row, kind == NEVER_HIT ? HIT_ONCE : byAge, request.size());
  }

  @Override
  public int victim(Request request) {
    return table.lowestOfSample(rank);
  }

  @Override
  public void onEvict(int object) {
    int row = table.rowOf(object);
    densities.evicted(kind(row), age(row));
    endLifetime(row, cache.sizeOf(object));
    table.remove(object);
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    int row = table.add(request.object());
    table.set(row, PER_BYTE, 1.0 / request.size());
    startLifetime(row, NEVER_HIT, request.size());
  }

  private void startLifetime(int row, int kind, long size) {
    boolean explores = size <= explorersRoom && random.nextInt(EXPLORE_ONE_IN) == 0;
    explorersRoom -= explores ? size : 0;
    table.set(row, SPARED_UNTIL, explores ? SPARED_REQUESTS_PER_RESIDENT * table.count() : 0);
    table.set(row, LAST_REQUEST, now);
    table.set(row, CLASS, kind);
  }

  private void endLifetime(int row, long size) {
    explorersRoom += table.get(row, SPARED_UNTIL) > 0 ? size : 0;
  }

  private double rank(int row) {
    double age = age(row);
    return age < table.get(row, SPARED_UNTIL)
        ? Double.MAX_VALUE
        : densities.of(kind(row), age) * table.get(row, PER_BYTE);
  }

  private int kind(int row) {
    return (int) table.get(row, CLASS);
  }

  private double age(int row) {
    return now - table.get(row, LAST_REQUEST);
  }
}
