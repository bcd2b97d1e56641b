package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Served;
import org.jspecify.annotations.Nullable;

/** A trace on its way through a cache. It allocates nothing for a request. */
public interface Playback extends AutoCloseable {
  /** The index of the next request, which is also the number served. */
  long position();

  /** Serves the next request, and says whether it was a hit. */
  boolean serveNext();

  /** Serves the next request, and says in full how. */
  void serveNext(Served outcome);

  /** Serves all the requests before this index: the same as one by one, but perhaps faster. */
  void serveUntil(long end);

  /** What has happened since the first request. */
  Counts counts();

  /** What each tier has done with the measured requests; null for a single cache. */
  default @Nullable Tiers tiers() {
    return null;
  }

  /** Gives back any room on disk. */
  @Override
  default void close() {}
}
