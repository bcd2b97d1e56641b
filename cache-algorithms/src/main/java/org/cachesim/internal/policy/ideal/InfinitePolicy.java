package org.cachesim.internal.policy.ideal;

import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Keeps everything, in a cache that the engine gives no limit. */
final class InfinitePolicy implements Policy {
  @Override
  public void onHit(Request request) {}

  @Override
  public int victim(Request request) {
    throw new IllegalStateException("A cache without a limit is never full");
  }

  @Override
  public void onEvict(int object) {}

  @Override
  public void onInsert(Request request) {}
}
