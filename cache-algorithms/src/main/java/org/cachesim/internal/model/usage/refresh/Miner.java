package org.cachesim.internal.model.usage.refresh;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.visit.Forecast;

/**
 * Mines a model in place. It counts each request as it comes and takes that back when it is
 * forgotten, but caches see only the rows that it has published. For one thread.
 */
public interface Miner {
  /** A miner's settings. Make it a record: equal kinds share one pass over the trace. */
  interface Kind {
    /** The model and its settings, as in {@code markov:count=1}. */
    String name();

    Miner start(Past past, RankingsEditor rows, Models models);
  }

  /** Counts the newest request of the past, and gives its row or {@link Forecast#NOTHING}. */
  int learn(long request);

  /** Takes back all that rests on the oldest request of the past. */
  void forget(long request);

  /** Replaces the rows that have changed since the last call. */
  void publish();
}
