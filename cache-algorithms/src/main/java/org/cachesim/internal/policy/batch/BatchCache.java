package org.cachesim.internal.policy.batch;

/**
 * A policy and its cache in one, which serves many requests in a call. Each object keeps one size,
 * of at least 1, and one that is larger than the cache changes nothing.
 */
public interface BatchCache {
  /** The most that it can serve in all: it tells requests apart by an {@code int}. */
  int MOST_REQUESTS = Integer.MAX_VALUE - 1;

  /** Makes an empty cache of so many bytes, for ids below a number. */
  interface Maker {
    BatchCache create(int objects, long capacity);
  }

  /** Serves the requests in a range of the arrays, and notes 1 for each hit and 0 for each miss. */
  void serve(int[] objects, long[] sizes, byte[] hits, int from, int to);

  long evictions();
}
