package org.cachesim.spi;

/** Makes a policy known by name. Found by {@link java.util.ServiceLoader}. */
public interface PolicyProvider extends Provider {
  /**
   * Makes a policy for one empty cache. Several threads may call this at once.
   *
   * @param cache the cache
   * @param options the values of {@link #options}
   * @return a new policy that shares no mutable state with any other
   */
  Policy create(Cache cache, Options options);

  /**
   * {@return whether its policies handle {@link Policy#onRemove}} Others are refused under {@code
   * filter=http}, {@code sizeChange=refetch} and {@code +idle}.
   */
  default boolean hearsRemovals() {
    return false;
  }
}
