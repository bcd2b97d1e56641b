package org.cachesim.internal.policy.learned;

import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * LRU in which a request of class 0 puts its object in the middle of the list, with half of the
 * others (rounded down) below it. After Ali, Shamsuddin and Ismail, "Intelligent Web Proxy Caching
 * Approaches Based on Machine Learning Techniques".
 *
 * <p>The list is kept as its two halves, so the middle is found in constant time.
 */
final class MidpointLruPolicy implements Policy {
  private final Ratings ratings;
  private final ObjectList lower;
  private final ObjectList upper;
  private final ObjectSet inLower;

  MidpointLruPolicy(Cache cache, Ratings ratings) {
    this.ratings = ratings;
    lower = new ObjectList(cache.objects());
    upper = lower.sibling();
    inLower = new ObjectSet(cache.objects());
  }

  @Override
  public void onRequest(Request request) {
    ratings.update(request);
  }

  @Override
  public void onHit(Request request) {
    onEvict(request.object());
    onInsert(request);
  }

  @Override
  public int victim(Request request) {
    return lower.isEmpty() ? upper.oldest() : lower.oldest();
  }

  @Override
  public void onEvict(int object) {
    (inLower.contains(object) ? lower : upper).remove(object);
    inLower.remove(object);
    balance();
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    if (ratings.classOf(request.object()) == 1) {
      upper.addNewest(request.object());
    } else {
      upper.addAfter(ObjectList.NONE, request.object());
    }
    balance();
  }

  /** Leaves the upper half as long as the lower, or longer by one. */
  private void balance() {
    if (lower.count() > upper.count()) {
      int object = lower.newest();
      lower.remove(object);
      inLower.remove(object);
      upper.addAfter(ObjectList.NONE, object);
    } else if (upper.count() > lower.count() + 1) {
      int object = upper.oldest();
      upper.remove(object);
      inLower.add(object);
      lower.addNewest(object);
    }
  }
}
