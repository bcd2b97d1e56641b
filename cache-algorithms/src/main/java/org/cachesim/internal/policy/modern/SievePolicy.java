package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * A hand moves from the oldest object to the newest, and evicts the first that has had no hit since
 * it last came by. Unlike in CLOCK, the others keep their places, so newcomers are soon judged.
 * After Zhang and others, "SIEVE is Simpler than LRU".
 */
final class SievePolicy implements Policy, Preloading {
  private final ObjectList list;
  private final ObjectSet hit;
  private int hand = ObjectList.NONE;

  SievePolicy(Cache cache) {
    list = new ObjectList(cache.objects());
    hit = new ObjectSet(cache.objects());
  }

  @Override
  public int preload(int object) {
    return list.olderThan(object);
  }

  @Override
  public void onHit(Request request) {
    hit.add(request.object());
  }

  @Override
  public int victim(Request request) {
    while (true) {
      if (hand == ObjectList.NONE) {
        hand = list.oldest();
      }
      if (!hit.contains(hand)) {
        return hand;
      }
      hit.remove(hand);
      hand = list.newerThan(hand);
    }
  }

  @Override
  public void onEvict(int object) {
    hand = list.newerThan(object);
    list.remove(object);
  }

  @Override
  public void onRemove(int object) {
    if (hand == object) {
      hand = list.newerThan(object);
    }
    hit.remove(object);
    list.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    list.addNewest(request.object());
  }
}
