package org.cachesim.internal.policy.ideal;

import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.internal.policy.KeyedPolicy;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Request;

/**
 * Evicts the object whose next request is farthest away. After Belady, "A Study of Replacement
 * Algorithms for a Virtual-Storage Computer". It is the best possible only where sizes are equal
 * and every newcomer must enter.
 */
final class BeladyPolicy extends ForwardingPolicy {
  private final NextRequests future;

  /** For each object, resident or not, the index of its next request. */
  private final double[] next;

  BeladyPolicy(Cache cache, NextRequests future) {
    this(cache, future, new double[cache.objects()]);
  }

  private BeladyPolicy(Cache cache, NextRequests future, double[] next) {
    super(new KeyedPolicy(cache, (l, f, request) -> -next[request.object()]));
    this.future = future;
    this.next = next;
  }

  @Override
  public void onRequest(Request request) {
    next[request.object()] = future.after(request);
  }
}
