package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.policy.structure.Segment;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Splits the cache between objects requested once (T1) and more often (T2), and remembers what each
 * list has lost (B1, B2). A ghost's return moves the split in its list's favour. After Megiddo and
 * Modha, "ARC: A Self-Tuning, Low Overhead Replacement Cache", with the lists measured in bytes and
 * the step multiplied by the ghost's size.
 */
final class ArcPolicy implements Policy, Preloading {
  private final long capacity;
  private final Segment t1;
  private final Segment t2;
  private final Segment b1;
  private final Segment b2;

  /** The bytes that T1 should have: the paper's p. */
  private double target;

  /** What the target becomes if the newcomer really enters. */
  private double proposed;

  ArcPolicy(Cache cache) {
    capacity = cache.capacity();
    t1 = new Segment(cache);
    t2 = t1.next();
    b1 = t2.next();
    b2 = b1.next();
  }

  @Override
  public int preload(int object) {
    return t1.preload(object);
  }

  @Override
  public void onHit(Request request) {
    if (t1.contains(request.object())) {
      t1.moveTo(t2, request.object());
    } else {
      t2.moveToNewest(request.object());
    }
  }

  @Override
  public boolean admit(Request request) {
    if (b1.contains(request.object())) {
      proposed = Math.min((double) capacity, target + step(request, b1, b2));
    } else if (b2.contains(request.object())) {
      proposed = Math.max(0, target - step(request, b2, b1));
    } else {
      proposed = target;
    }
    return true;
  }

  @Override
  public int victim(Request request) {
    double excess = t1.bytes() - proposed;
    boolean over = excess > 0 || (excess == 0 && b2.contains(request.object()));
    return t2.isEmpty() || (over && !t1.isEmpty()) ? t1.oldest() : t2.oldest();
  }

  @Override
  public void onEvict(int object) {
    if (t1.contains(object)) {
      t1.moveTo(b1, object);
    } else {
      t2.moveTo(b2, object);
    }
  }

  @Override
  public void onRemove(int object) {
    (t1.contains(object) ? t1 : t2).remove(object);
  }

  @Override
  public void onInsert(Request request) {
    int object = request.object();
    target = proposed;
    if (b1.contains(object)) {
      b1.moveTo(t2, object);
    } else if (b2.contains(object)) {
      b2.moveTo(t2, object);
    } else {
      t1.add(object);
    }
    // T1 and B1 may fill the cache once, and all four lists twice.
    b1.trimTo(capacity - t1.bytes());
    long spare = capacity - t1.bytes() - b1.bytes() + (capacity - t2.bytes());
    b2.trimTo(spare < 0 ? Long.MAX_VALUE : spare); // Only an overflow is negative.
  }

  private static double step(Request ghost, Segment own, Segment other) {
    return ghost.size() * Math.max(1, (double) other.bytes() / own.bytes());
  }
}
