package org.cachesim.internal.simulation.http;

/** What a cache fetches from, where that is not simply the origin. */
public interface Upstream {
  /** Answers a fetch. If the answer is a copy, it notes in the fetch how old that is. */
  void answer(Fetch fetch);

  /** Hears that the last answer has become the cache's copy, or would have but for its age. */
  default void kept(Fetch answered, long freshUntil) {}
}
