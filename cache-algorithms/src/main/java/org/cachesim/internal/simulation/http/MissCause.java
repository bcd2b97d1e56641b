package org.cachesim.internal.simulation.http;

/** Why a request was a miss. */
public enum MissCause {
  /** The first for its object, or one that came while that was being fetched. */
  FIRST,

  /** The response, or the cache's rules, kept it from being stored. */
  UNCACHEABLE,

  /** The copy had expired, lain idle, changed or been purged. More room would not have helped. */
  EXPIRED,

  /** There was no room for the copy. */
  EVICTED
}
