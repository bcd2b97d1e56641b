package org.cachesim.internal.policy.admission;

import org.cachesim.internal.policy.ForwardingPolicy;
import org.cachesim.internal.policy.structure.FrequencySketch;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Lets an object that needs room enter only if it was requested more often of late than the
 * policy's next victim. After Einziger, Friedman and Manes, "TinyLFU: A Highly Efficient Cache
 * Admission Policy". A policy names one victim at a time, so any further ones are not compared.
 */
final class TinyLfuAdmission extends ForwardingPolicy {
  private final Cache cache;
  private final FrequencySketch sketch;

  /** The victim that was compared. Asked again, a policy that samples would name another. */
  private int rival = ObjectList.NONE;

  TinyLfuAdmission(Policy policy, Cache cache) {
    super(policy);
    this.cache = cache;
    sketch = new FrequencySketch(cache.seed());
  }

  @Override
  public void onRequest(Request request) {
    sketch.count(request.object());
    super.onRequest(request);
  }

  @Override
  public boolean admit(Request request) {
    rival = ObjectList.NONE;
    if (!super.admit(request)) {
      return false;
    }
    if (request.size() <= cache.capacity() - cache.usedBytes()
        && !lacksRoomInTier(request.size())) {
      return true;
    }
    int victim = super.victim(request);
    // A victim that is not resident goes on to the engine, which reports the policy's fault.
    if (cache.contains(victim) && sketch.estimate(request.object()) <= sketch.estimate(victim)) {
      return false;
    }
    rival = victim;
    return true;
  }

  @Override
  public int victim(Request request) {
    return rival == ObjectList.NONE ? super.victim(request) : rival;
  }

  @Override
  public void onEvict(int object) {
    rival = ObjectList.NONE;
    sketch.left(object);
    super.onEvict(object);
  }

  @Override
  public void onRemove(int object) {
    sketch.left(object);
    super.onRemove(object);
  }

  @Override
  public void onInsert(Request request) {
    sketch.entered(request.object());
    super.onInsert(request);
  }
}
