package org.cachesim.internal.simulation.core;

import java.lang.invoke.MethodHandles;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;

/** One cache under one policy. Its clock is the requests' time, and it allocates nothing. */
public abstract class Core implements Preloading {
  public static final long NOT_KEPT = Long.MIN_VALUE;

  private static final Clones<Core> CLONES =
      new Clones<>(MethodHandles.lookup(), Core.class, CoreRules.class);

  Core() {}

  /**
   * An empty cache.
   *
   * @param expiry nothing if no copy ever expires or lies idle, whatever the requests say
   * @param onLeave hears of every copy that leaves
   */
  public static Core of(
      Residency cache, Policy policy, Optional<Expiry> expiry, IntConsumer onLeave) {
    return CLONES.create(policy, cache, policy, expiry, onLeave);
  }

  public abstract Cache cache();

  /** Serves a request, and says whether it was a hit. */
  public abstract boolean serve(Lookup request);

  /** Makes room for a missing object and stores it, if it fits and the policy agrees. */
  public abstract boolean store(Lookup newcomer);

  /** Removes an object's copy, if there is one. That is no eviction. */
  public abstract void remove(int object);

  /**
   * Dates the copy that a request has just fetched from the origin's response.
   *
   * @param lifetimeMicros what the origin said then, as {@link Lookup#lifetimeMicros}
   * @return until when it is fresh, or {@link #NOT_KEPT}
   */
  public abstract long backdate(Lookup request, long bornMicros, long lifetimeMicros);

  /** Whether there is a copy that a request at this time would find fresh. It changes nothing. */
  public abstract boolean isFresh(int object, long timeMicros);

  public abstract long evictions();
}
