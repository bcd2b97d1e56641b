package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Demand;

/**
 * A policy, a server's model or a network of them, ready for a cache of any size. Threads may share
 * it.
 */
public interface Design {
  /** A capacity that is no limit. */
  long UNLIMITED = Long.MAX_VALUE;

  /** As the user wrote it. */
  String name();

  /** An empty cache, before the first request. */
  Playback start(Demand demand, long capacity);
}
