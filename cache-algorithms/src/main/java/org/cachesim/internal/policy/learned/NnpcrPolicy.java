package org.cachesim.internal.policy.learned;

import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Of the 16 least recently requested objects, evicts the one that a network rates lowest; among
 * equals, the oldest. After Romano and ElAarag, "A Neural Network Proxy Cache Replacement Strategy
 * and Its Implementation in the Squid Proxy Server". A rating dates from the object's last request.
 */
final class NnpcrPolicy implements Policy {
  private static final int CANDIDATES = 16;

  private final Ratings ratings;
  private final ObjectList list;

  NnpcrPolicy(Cache cache, Ratings ratings) {
    this.ratings = ratings;
    list = new ObjectList(cache.objects());
  }

  @Override
  public void onRequest(Request request) {
    ratings.update(request);
  }

  @Override
  public void onHit(Request request) {
    list.moveToNewest(request.object());
  }

  @Override
  public int victim(Request request) {
    int lowest = list.oldest();
    int candidate = lowest;
    for (int seen = 1; seen < Math.min(CANDIDATES, list.count()); seen++) {
      candidate = list.newerThan(candidate);
      if (ratings.probability(candidate) < ratings.probability(lowest)) {
        lowest = candidate;
      }
    }
    return lowest;
  }

  @Override
  public void onEvict(int object) {
    list.remove(object);
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    list.addNewest(request.object());
  }
}
