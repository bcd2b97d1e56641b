package org.cachesim.internal.trace;

/** What the real cache said of a request. */
public enum Logged {
  UNKNOWN,
  MISS,
  HIT
}
