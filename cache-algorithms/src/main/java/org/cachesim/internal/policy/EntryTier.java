package org.cachesim.internal.policy;

/** A policy that puts new objects, asked for or prefetched, into only a part of the cache. */
public interface EntryTier {
  /** The size of that part. */
  long tierBytes();

  /** Whether an object of this size would evict from that part, whatever room the rest has. */
  boolean isTooFullFor(long size);
}
