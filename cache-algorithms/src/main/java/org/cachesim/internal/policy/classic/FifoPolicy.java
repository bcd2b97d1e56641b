package org.cachesim.internal.policy.classic;

import org.cachesim.internal.policy.structure.ObjectQueue;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Evicts the object that entered first. Hits change nothing. */
final class FifoPolicy implements Policy {
  private final ObjectQueue queue = new ObjectQueue();

  @Override
  public void onHit(Request request) {}

  @Override
  public int victim(Request request) {
    return queue.oldest();
  }

  @Override
  public void onEvict(int object) {
    queue.removeOldest();
  }

  @Override
  public void onRemove(int object) {
    queue.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    queue.add(request.object());
  }
}
