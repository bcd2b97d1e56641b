package org.cachesim.spi;

/**
 * Makes a prefetcher known as the add-on {@code +name}. Found by {@link java.util.ServiceLoader}.
 */
public interface PrefetcherProvider extends Provider {
  /**
   * Makes a prefetcher for one empty cache. Several threads may call this at once.
   *
   * @param cache the cache
   * @param options the values of {@link #options}
   * @return a new prefetcher that shares no mutable state with any other
   */
  Prefetcher create(Cache cache, Options options);
}
