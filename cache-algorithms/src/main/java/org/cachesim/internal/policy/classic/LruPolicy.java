package org.cachesim.internal.policy.classic;

import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.policy.structure.RecencyList;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Evicts the least recently requested object. */
final class LruPolicy implements Policy, Preloading {
  private final RecencyList list;

  LruPolicy(Cache cache) {
    list = new RecencyList(cache);
  }

  @Override
  public int preload(int object) {
    return list.preload(object);
  }

  @Override
  public void onHit(Request request) {
    list.moveToNewest(request.object());
  }

  @Override
  public int victim(Request request) {
    return list.oldest();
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
