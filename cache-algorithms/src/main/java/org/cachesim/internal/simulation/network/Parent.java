package org.cachesim.internal.simulation.network;

import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Counts;
import org.jspecify.annotations.Nullable;

/** The cache that gets what the edges and their siblings miss. It takes the log's ids. */
interface Parent extends Preloading {
  /**
   * Serves an edge's fetch. A hit notes in that how old its copy is.
   *
   * @param trigger the log's request that set it off
   * @return whether the origin was spared. A hit on what the same request brought in spares nothing
   */
  boolean answer(Call call, long trigger, Fetch fetch, Served served);

  /** Hears that a request has made all its fetches. */
  default void endRequest() {}

  /** Removes all that it has of one of the log's objects. */
  void purge(int object);

  long evictions();

  @Override
  default int preload(int object) {
    return 0;
  }

  default Counts.@Nullable Prefetch prefetches() {
    return null;
  }
}
