package org.cachesim.internal.simulation.replay;

import java.time.Duration;
import java.util.function.Function;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Prefetcher;
import org.jspecify.annotations.Nullable;

/**
 * A policy with its add-ons, ready for a cache of any size. Threads may share it.
 *
 * @param name as the user wrote it
 * @param unbounded whether the cache's size is to be ignored
 * @param ttl how long a copy stays fresh, or null for ever
 */
public record CacheDesign(
    String name,
    boolean unbounded,
    @Nullable Duration ttl,
    long seed,
    Function<Cache, Parts> assembly) {

  /** What decides for one cache. */
  public record Parts(Policy policy, @Nullable Prefetcher prefetcher) {}
}
