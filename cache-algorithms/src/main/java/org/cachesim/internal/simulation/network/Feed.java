package org.cachesim.internal.simulation.network;

import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Member;

/** One edge, as the walk over the whole log sees it. */
interface Feed {
  /** Serves its next request, and sends on the fetches for it. */
  void serveNext(Served outcome);

  /** What has happened so far. Ask where the training part or the log ends. */
  Counts counts();

  /** That of an edge which is running. */
  static Feed of(Member edge) {
    return new Feed() {
      @Override
      public void serveNext(Served outcome) {
        edge.serveNext(outcome);
      }

      @Override
      public Counts counts() {
        return edge.counts();
      }
    };
  }
}
