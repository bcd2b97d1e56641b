package org.cachesim.internal.policy;

/** A policy that puts prefetched objects into only a part of the cache. */
public interface PrefetchTier {
  /** The size of that part. */
  long tierBytes();
}
