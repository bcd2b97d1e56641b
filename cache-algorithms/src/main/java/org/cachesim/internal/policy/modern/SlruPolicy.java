package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.Segment;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Segmented LRU: objects that have had no hit leave first. After Karedla, Love and Wherry, "Caching
 * Strategies to Improve Disk System Performance".
 */
final class SlruPolicy implements Policy {
  private final SegmentedLru lists;

  SlruPolicy(Cache cache, double protectedShare) {
    lists = new SegmentedLru(new Segment(cache), (long) (protectedShare * cache.capacity()));
  }

  @Override
  public void onHit(Request request) {
    lists.hit(request.object());
  }

  @Override
  public int victim(Request request) {
    return lists.first();
  }

  @Override
  public void onEvict(int object) {
    lists.remove(object);
  }

  @Override
  public void onRemove(int object) {
    onEvict(object);
  }

  @Override
  public void onInsert(Request request) {
    lists.add(request.object());
  }
}
