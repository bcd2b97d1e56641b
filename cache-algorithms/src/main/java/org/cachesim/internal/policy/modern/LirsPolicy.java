package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Gives 99% of the cache to the hot (LIR) objects, and evicts from a queue of the cold (HIR) ones.
 * A stack orders by recency all that was requested since the least recent hot object, resident or
 * not. A cold object that is requested again while on the stack has the shorter reuse distance, and
 * takes that one's place. After Jiang and Zhang, "LIRS: An Efficient Low Inter-reference Recency
 * Set Replacement Policy to Improve Buffer Cache Performance".
 */
final class LirsPolicy implements Policy {
  private final Cache cache;
  private final long hotShare;
  private final ObjectList stack;
  private final ObjectSet stacked;
  private final ObjectSet hot;
  private final ObjectList cold;
  private long hotBytes;

  LirsPolicy(Cache cache) {
    this.cache = cache;
    hotShare = cache.capacity() - Math.max(1, cache.capacity() / 100);
    stack = new ObjectList(cache.objects());
    stacked = new ObjectSet(cache.objects());
    hot = new ObjectSet(cache.objects());
    cold = new ObjectList(cache.objects());
  }

  @Override
  public void onHit(Request request) {
    if (hot.contains(request.object())) {
      stack.moveToNewest(request.object());
      prune();
    } else {
      cold.remove(request.object());
      onInsert(request);
    }
  }

  @Override
  public int victim(Request request) {
    return cold.isEmpty() ? stack.oldest() : cold.oldest();
  }

  @Override
  public void onEvict(int object) {
    if (hot.contains(object)) {
      coolOldest();
    }
    cold.remove(object);
  }

  @Override
  public void onRemove(int object) {
    if (hot.contains(object)) {
      hot.remove(object);
      hotBytes -= cache.sizeOf(object);
      prune();
    } else {
      cold.remove(object);
    }
  }

  @Override
  public void onInsert(Request request) {
    int object = request.object();
    boolean reused = stacked.contains(object);
    if (reused) {
      stack.remove(object);
    }
    stack.addNewest(object);
    stacked.add(object);
    if (reused || request.size() <= hotShare - hotBytes) {
      hot.add(object);
      hotBytes += request.size();
    } else {
      cold.addNewest(object);
    }
    prune();
    while (hotBytes > hotShare) {
      coolOldest();
    }
  }

  private void coolOldest() {
    int object = stack.oldest();
    hot.remove(object);
    hotBytes -= cache.sizeOf(object);
    cold.addNewest(object);
    prune();
  }

  /** Leaves a hot object at the bottom of the stack, or nothing. */
  private void prune() {
    while (!stack.isEmpty() && !hot.contains(stack.oldest())) {
      stacked.remove(stack.oldest());
      stack.remove(stack.oldest());
    }
  }
}
