package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.internal.policy.KeyedPolicy;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Request;

/**
 * Evicts the object whose k-th last request is the oldest; before those, by LRU, the ones with
 * fewer requests. After O'Neil, O'Neil and Weikum, "The LRU-K Page Replacement Algorithm for
 * Database Disk Buffering", with histories kept for good and no correlated reference period.
 */
final class LruKPolicy extends ForwardingPolicy {
  private final int k;

  /** Each object's last k requests, the latest first, numbered from 1; 0 stands for none. */
  private final double[] history;

  LruKPolicy(Cache cache, int k) {
    this(cache, k, new double[Math.multiplyExact(k, cache.objects())]);
  }

  private LruKPolicy(Cache cache, int k, double[] history) {
    super(new KeyedPolicy(cache, (l, f, request) -> history[k * request.object() + k - 1]));
    this.k = k;
    this.history = history;
  }

  @Override
  public void onRequest(Request request) {
    int latest = k * request.object();
    for (int i = latest + k - 1; i > latest; i--) {
      history[i] = history[i - 1];
    }
    history[latest] = request.index() + 1.0;
  }
}
