package org.cachesim.internal.policy.horizon;

import org.cachesim.spi.Request;

/** What {@code horizon} is to save most of. */
enum Objective {
  HITS,
  BYTES,
  LATENCY;

  /** What a hit would have saved on this request; above 0. */
  float saving(Request request) {
    return switch (this) {
      case HITS -> 1;
      case BYTES -> (float) Math.max(1, request.bytes());
      case LATENCY -> Math.max(0.05f, request.fetchMillis());
    };
  }
}
