package org.cachesim.internal.trace;

/** What the real cache said of a request. */
public enum Logged {
  /** The log does not say. */
  UNKNOWN,
  MISS,
  HIT,
  /** A miss that the cache passed on, and would not have stored. */
  UNCACHEABLE
}
