package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.FrequencySketch;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.Segment;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Newcomers pass through a small LRU window. One that falls out of it, or is too large for it,
 * enters the main, segmented LRU only if it was requested more often than all that it would
 * displace there, taken together. After Einziger, Friedman and Manes, "TinyLFU: A Highly Efficient
 * Cache Admission Policy", and, for sizes, Einziger and others, "Lightweight Robust Size Aware
 * Cache Management".
 */
final class WindowTinyLfuPolicy implements Policy {
  private static final double PROTECTED_SHARE = 0.8;

  private final Cache cache;
  private final long windowShare;
  private final long mainShare;
  private final FrequencySketch sketch;
  private final Segment window;
  private final SegmentedLru main;

  /** The window's object that has won its place, and for which room is being made. */
  private int winner = ObjectList.NONE;

  WindowTinyLfuPolicy(Cache cache, double share) {
    this.cache = cache;
    windowShare = (long) (share * cache.capacity());
    mainShare = cache.capacity() - windowShare;
    sketch = new FrequencySketch(cache.seed());
    window = new Segment(cache);
    main = new SegmentedLru(window.next(), (long) (PROTECTED_SHARE * mainShare));
  }

  @Override
  public void onRequest(Request request) {
    sketch.count(request.object());
  }

  @Override
  public void onHit(Request request) {
    if (window.contains(request.object())) {
      window.moveToNewest(request.object());
    } else {
      main.hit(request.object());
    }
  }

  @Override
  public boolean admit(Request request) {
    winner = ObjectList.NONE;
    long lacking = request.size() - (cache.capacity() - cache.usedBytes());
    return request.size() <= windowShare || outweighs(request.object(), lacking);
  }

  @Override
  public int victim(Request request) {
    while (request.size() <= windowShare && request.size() > windowShare - window.bytes()) {
      int candidate = window.oldest();
      long lacking = cache.sizeOf(candidate) - (mainShare - main.bytes());
      if (lacking <= 0) {
        promote(candidate);
      } else if (cache.sizeOf(candidate) <= mainShare
          && (candidate == winner || outweighs(candidate, lacking))) {
        winner = candidate;
        break;
      } else {
        return candidate;
      }
    }
    return main.bytes() == 0 ? window.oldest() : main.first();
  }

  @Override
  public void onEvict(int object) {
    sketch.left(object);
    if (window.contains(object)) {
      window.remove(object);
    } else {
      main.remove(object);
    }
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    sketch.entered(request.object());
    if (request.size() > windowShare) {
      main.add(request.object());
      return;
    }
    window.add(request.object());
    while (window.bytes() > windowShare) {
      promote(window.oldest());
    }
  }

  private void promote(int object) {
    window.remove(object);
    main.add(object);
  }

  /** Whether an object is more frequent than all the main objects that would free these bytes. */
  private boolean outweighs(int candidate, long bytes) {
    int lead = sketch.estimate(candidate);
    long freed = 0;
    for (int rival = main.first();
        freed < bytes && rival != ObjectList.NONE;
        rival = main.after(rival)) {
      lead -= sketch.estimate(rival);
      if (lead <= 0) {
        return false;
      }
      freed += cache.sizeOf(rival);
    }
    return true;
  }
}
