package org.cachesim.internal.policy;

import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/** Stands in front of a policy, and passes on whatever a subclass does not take up. */
public abstract class ForwardingPolicy implements Policy, Preloading {
  private final Policy policy;

  protected ForwardingPolicy(Policy policy) {
    this.policy = policy;
  }

  /**
   * Whether the policy behind would evict for an object of this size, though the cache has room.
   */
  protected final boolean lacksRoomInTier(long size) {
    return policy instanceof ForwardingPolicy next
        ? next.lacksRoomInTier(size)
        : policy instanceof EntryTier tier && tier.isTooFullFor(size);
  }

  @Override
  public int preload(int object) {
    return policy instanceof Preloading state ? state.preload(object) : 0;
  }

  @Override
  public void onRequest(Request request) {
    policy.onRequest(request);
  }

  @Override
  public void onHit(Request request) {
    policy.onHit(request);
  }

  @Override
  public boolean admit(Request request) {
    return policy.admit(request);
  }

  @Override
  public int victim(Request request) {
    return policy.victim(request);
  }

  @Override
  public void onEvict(int object) {
    policy.onEvict(object);
  }

  @Override
  public void onRemove(int object) {
    policy.onRemove(object);
  }

  @Override
  public void onInsert(Request request) {
    policy.onInsert(request);
  }
}
