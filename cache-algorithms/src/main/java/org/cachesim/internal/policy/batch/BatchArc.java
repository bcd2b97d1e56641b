package org.cachesim.internal.policy.batch;

/** The twin of {@code arc}. T1 with B1 is one queue, and T2 with B2 another. */
public final class BatchArc implements BatchCache {
  private final long capacity;
  private final StampedQueue once;
  private final StampedQueue often;

  /** The bytes that T1 should have. */
  private double target;

  private long evictions;

  public BatchArc(int objects, long capacity) {
    this.capacity = capacity;
    once = new StampedQueue(objects);
    often = once.sibling();
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    once.preload(objects, from, to);
    for (int i = from; i < to; i++) {
      hits[i] = serve(objects[i], sizes[i]);
    }
  }

  private byte serve(int object, long size) {
    if (often.holds(object)) {
      often.removeResident(object, size);
    } else if (once.holds(object)) {
      once.removeResident(object, size);
    } else {
      if (size <= capacity) {
        store(object, size);
      }
      return 0;
    }
    often.add(object, size);
    return 1;
  }

  private void store(int object, long size) {
    boolean inB1 = once.knows(object);
    boolean inB2 = often.knows(object);
    if (inB1) {
      target = Math.min((double) capacity, target + step(size, once, often));
      once.removeGhost(object, size);
    } else if (inB2) {
      target = Math.max(0, target - step(size, often, once));
      often.removeGhost(object, size);
    }
    while (size > capacity - once.residentBytes() - often.residentBytes()) {
      double excess = once.residentBytes() - target;
      boolean over = excess > 0 || (excess == 0 && inB2);
      boolean fromT1 = often.residentBytes() == 0 || (over && once.residentBytes() > 0);
      evictions += (fromT1 ? once : often).evictNext();
    }
    (inB1 || inB2 ? often : once).add(object, size);
    long room = capacity - once.residentBytes();
    once.trimGhosts(room);
    long spare = room - once.ghostBytes() + (capacity - often.residentBytes());
    often.trimGhosts(spare < 0 ? Long.MAX_VALUE : spare); // Only an overflow is negative.
  }

  private static double step(long size, StampedQueue own, StampedQueue other) {
    return size * Math.max(1, (double) other.ghostBytes() / own.ghostBytes());
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
