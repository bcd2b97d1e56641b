package org.cachesim.internal.policy.ideal;

import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Evicts the object whose next request is farthest away. After Belady, "A Study of Replacement
 * Algorithms for a Virtual-Storage Computer". It is the best possible only where sizes are equal
 * and every newcomer must enter.
 */
final class BeladyPolicy implements Policy {
  private final NextRequests future;

  /** An object's weight, resident or not, is the index of its next request. */
  private final KeyHeap heap;

  BeladyPolicy(Cache cache, NextRequests future) {
    this.future = future;
    heap = new KeyHeap(cache.objects());
  }

  @Override
  public void onRequest(Request request) {
    heap.setWeight(request.object(), future.after(request));
  }

  @Override
  public void onHit(Request request) {
    heap.touch(request.object(), -heap.weight(request.object()));
  }

  @Override
  public int victim(Request request) {
    return heap.lowest();
  }

  @Override
  public void onEvict(int object) {
    heap.remove(object);
  }

  @Override
  public void onInsert(Request request) {
    heap.add(request.object(), -heap.weight(request.object()));
  }
}
