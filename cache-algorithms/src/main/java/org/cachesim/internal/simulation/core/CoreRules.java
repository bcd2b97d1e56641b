package org.cachesim.internal.simulation.core;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.cachesim.internal.policy.structure.Expelling;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.jspecify.annotations.Nullable;

/** The rules of one cache. This class is a template for {@link Clones}. */
final class CoreRules extends Core implements Expelling {
  private final Residency cache;
  private final Policy policy;
  private final @Nullable Freshness freshness;
  private final @Nullable Idleness idleness;
  private final IntConsumer onLeave;

  /** Whether a copy is only ever stored, hit and evicted, which is worth a path of its own. */
  private final boolean plain;

  private long evictions;

  CoreRules(Residency cache, Policy policy, Optional<Expiry> expiry, IntConsumer onLeave) {
    this.cache = cache;
    this.policy = policy;
    this.onLeave = onLeave;
    Duration idle = expiry.orElse(Expiry.NONE).idle();
    freshness = expiry.isEmpty() ? null : new Freshness(expiry.get(), cache.objects());
    idleness = idle == null ? null : new Idleness(idle, cache.objects());
    plain = expiry.isEmpty() && !cache.sizesChange();
    cache.belongTo(this);
  }

  @Override
  public boolean serve(Lookup request) {
    if (!plain) {
      catchUp(request);
    }
    policy.onRequest(request);
    if (cache.contains(request.object())) {
      policy.onHit(request);
      return plain || use(request);
    }
    store(request);
    return false;
  }

  /** Removes the copies that time, or this request's size, has put an end to. */
  private void catchUp(Lookup request) {
    if (idleness != null) {
      for (int idle; (idle = idleness.overdue(request.timeMicros())) != ObjectList.NONE; ) {
        remove(idle);
      }
    }
    if (!cache.sizesChange()) {
      return;
    }
    int object = request.object();
    if (cache.contains(object) && !isOutdated(request)) {
      request.takeSize(cache.sizeOf(object));
    } else {
      remove(object);
      cache.resize(object, request.size());
    }
  }

  /** A fresh copy serves any smaller response. An expired one is renewed only at its own size. */
  private boolean isOutdated(Lookup request) {
    long held = cache.sizeOf(request.object());
    return SizeNoise.outgrows(request.size(), held)
        || (isExpired(request) && SizeNoise.outgrows(held, request.size()));
  }

  private boolean isExpired(Lookup request) {
    return freshness != null && freshness.isExpired(request);
  }

  /** Says whether a resident copy is fresh. If not, it is fetched anew in place. */
  private boolean use(Lookup request) {
    if (idleness != null) {
      idleness.used(request);
    }
    if (freshness == null || !freshness.isExpired(request)) {
      return true;
    }
    if (isWorthKeeping(request)) {
      freshness.fetched(request);
    }
    return false;
  }

  private boolean isWorthKeeping(Lookup response) {
    return !response.isBrokenOff() && (freshness == null || !freshness.isStaleAtOnce(response));
  }

  @Override
  public boolean store(Lookup newcomer) {
    long size = newcomer.size();
    if (size > cache.capacity() || !isWorthKeeping(newcomer) || !policy.admit(newcomer)) {
      return false;
    }
    while (size > cache.capacity() - cache.usedBytes()) {
      expel(policy.victim(newcomer));
    }
    cache.add(newcomer.object(), size);
    if (freshness != null) {
      freshness.fetched(newcomer);
    }
    if (idleness != null) {
      idleness.entered(newcomer);
    }
    policy.onInsert(newcomer);
    return true;
  }

  @Override
  public void remove(int object) {
    if (cache.contains(object)) {
      leave(object);
      policy.onRemove(object);
    }
  }

  @Override
  public void expel(int victim) {
    leave(victim);
    evictions++;
    policy.onEvict(victim);
  }

  @Override
  public long backdate(Lookup request, long bornMicros, long lifetimeMicros) {
    if (!cache.contains(request.object()) || !isWorthKeeping(request)) {
      return NOT_KEPT;
    }
    return freshness == null
        ? Long.MAX_VALUE
        : freshness.date(request.object(), bornMicros, lifetimeMicros);
  }

  @Override
  public boolean isFresh(int object, long timeMicros) {
    return cache.contains(object)
        && (freshness == null || !freshness.isExpired(object, timeMicros))
        && (idleness == null || !idleness.isOverdue(object, timeMicros));
  }

  private void leave(int object) {
    cache.remove(object);
    if (idleness != null) {
      idleness.left(object);
    }
    onLeave.accept(object);
  }

  @Override
  public int preload(int object) {
    return (int) cache.sizeOf(object)
        + (policy instanceof Preloading state ? state.preload(object) : 0);
  }

  @Override
  public Cache cache() {
    return cache;
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
