package org.cachesim.internal.policy.classic;

import org.cachesim.internal.policy.structure.ObjectQueue;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * FIFO with a second chance: an oldest object that has been hit since it last came by goes round
 * again. After Corbató, "A Paging Experiment with the Multics System".
 */
final class ClockPolicy implements Policy {
  private final ObjectQueue queue = new ObjectQueue();
  private final ObjectSet hit;

  ClockPolicy(Cache cache) {
    hit = new ObjectSet(cache.objects());
  }

  @Override
  public void onHit(Request request) {
    hit.add(request.object());
  }

  @Override
  public int victim(Request request) {
    while (hit.contains(queue.oldest())) {
      hit.remove(queue.oldest());
      queue.add(queue.removeOldest());
    }
    return queue.oldest();
  }

  @Override
  public void onEvict(int object) {
    queue.removeOldest();
  }

  @Override
  public void onRemove(int object) {
    hit.remove(object);
    queue.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    queue.add(request.object());
  }
}
