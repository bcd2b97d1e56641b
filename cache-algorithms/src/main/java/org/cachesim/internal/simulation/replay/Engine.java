package org.cachesim.internal.simulation.replay;

import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.core.Clones;
import org.cachesim.internal.simulation.core.Core;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.core.Residency;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;

/** Feeds a {@link Core}, and any prefetcher beside it, with a trace of one lookup a request. */
public abstract class Engine implements Member, Preloading {
  private static final Clones<Engine> LOOPS =
      new Clones<>(MethodHandles.lookup(), Engine.class, RequestLoop.class);

  Engine() {}

  /** An empty cache, before the first request. Prefetching starts at {@code firstMeasured}. */
  public static Engine start(Trace trace, long firstMeasured, CacheDesign design, long capacity) {
    long room = design.unbounded() ? Design.UNLIMITED : capacity;
    Residency cache =
        trace.has(Field.SIZE)
            ? Residency.ofChangingSizes(trace.objects(), room, design.seed())
            : Residency.ofFixedSizes(trace.sizes(), room, design.seed());
    CacheDesign.Parts parts = design.assembly().apply(cache);
    Optional<Prefetching> prefetching =
        Optional.ofNullable(parts.prefetcher())
            .map(prefetcher -> new Prefetching(trace, firstMeasured, prefetcher));
    Core core =
        Core.of(
            cache,
            parts.policy(),
            Optional.of(design.expiry())
                .filter(expiry -> !expiry.equals(Expiry.NONE) || trace.has(Field.LIFETIME)),
            prefetching.isPresent() ? prefetching.get()::left : object -> {});
    return LOOPS.create(parts.policy(), trace, core, parts.policy(), prefetching);
  }

  public abstract Cache cache();

  /**
   * Serves the next lookup, after which its request has another: no prefetch comes between them.
   */
  public abstract boolean serveNextPart();

  /** Lets any prefetcher act, where the last part has turned out to be its request's last. */
  public abstract void endRequest();

  @Override
  public final int keys() {
    return cache().objects();
  }

  /** Removes an object's copy, if there is one. */
  public abstract void remove(int object);

  /** The part of the fetch times that the cache has saved so far. */
  public abstract long savedMicros();
}
