package org.cachesim.internal.policy.admission;

import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Turns an object away until it has been fetched often enough, as nginx's {@code
 * proxy_cache_min_uses} does. An eviction starts its count again; time alone does not.
 */
final class SecondHitAdmission extends ForwardingPolicy {
  private final int uses;
  private final byte[] fetches;

  SecondHitAdmission(Policy policy, Cache cache, int uses) {
    super(policy);
    this.uses = uses;
    fetches = new byte[cache.objects()];
  }

  @Override
  public void onRequest(Request request) {
    count(request.object());
    super.onRequest(request);
  }

  @Override
  public boolean admit(Request request) {
    if (request.isPrefetch()) {
      count(request.object());
    }
    return fetches[request.object()] == uses && super.admit(request);
  }

  @Override
  public void onEvict(int object) {
    fetches[object] = 0;
    super.onEvict(object);
  }

  private void count(int object) {
    fetches[object] = (byte) Math.min(uses, fetches[object] + 1);
  }
}
