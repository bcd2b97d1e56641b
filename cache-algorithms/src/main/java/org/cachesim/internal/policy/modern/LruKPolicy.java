package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Evicts the object whose k-th last request is the oldest; before those, by LRU, the ones with
 * fewer requests. After O'Neil, O'Neil and Weikum, "The LRU-K Page Replacement Algorithm for
 * Database Disk Buffering", with histories kept for good and no correlated reference period.
 */
final class LruKPolicy implements Policy {
  private final int k;
  private final KeyHeap heap;

  /** Each object's last k requests, the latest first, numbered from 1; 0 stands for none. */
  private final double[] history;

  LruKPolicy(Cache cache, int k) {
    this.k = k;
    heap = new KeyHeap(cache.objects());
    history = new double[Math.multiplyExact(k, cache.objects())];
  }

  @Override
  public void onRequest(Request request) {
    int latest = k * request.object();
    for (int i = latest + k - 1; i > latest; i--) {
      history[i] = history[i - 1];
    }
    history[latest] = request.index() + 1.0;
  }

  @Override
  public void onHit(Request request) {
    heap.touch(request.object(), kthLast(request.object()));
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
    heap.add(request.object(), kthLast(request.object()));
  }

  private double kthLast(int object) {
    return history[k * object + k - 1];
  }
}
