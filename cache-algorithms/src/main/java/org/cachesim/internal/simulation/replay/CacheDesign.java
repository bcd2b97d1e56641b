package org.cachesim.internal.simulation.replay;

import java.util.function.Function;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Prefetcher;
import org.jspecify.annotations.Nullable;

/**
 * A policy with its add-ons, ready for a cache of any size. Threads may share it.
 *
 * @param name as the user wrote it
 * @param unbounded whether the cache's size is to be ignored
 */
public record CacheDesign(
    String name, boolean unbounded, Expiry expiry, long seed, Function<Cache, Parts> assembly)
    implements MemberDesign {

  @Override
  public Member start(Demand demand, long capacity) {
    Engine engine = Engine.start(demand.lookups(), demand.firstLookup(), this, capacity);
    Demand.Links links = demand.links();
    return links == null
        ? engine
        : new HttpLoop(demand.requests(), new LookupCache(engine, demand.lookups(), links));
  }

  /** What decides for one cache. */
  public record Parts(Policy policy, @Nullable Prefetcher prefetcher) {}
}
