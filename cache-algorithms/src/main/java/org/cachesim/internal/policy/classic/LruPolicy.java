package org.cachesim.internal.policy.classic;

import org.cachesim.internal.policy.ObjectList;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Evicts the least recently requested object. */
final class LruPolicy implements Policy {
  private final ObjectList list;

  LruPolicy(Cache cache) {
    list = new ObjectList(cache.objects());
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
  public void onInsert(Request request) {
    list.addNewest(request.object());
  }
}
