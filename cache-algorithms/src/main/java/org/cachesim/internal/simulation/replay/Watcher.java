package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Served;

/** Hears how each request of a replay was served, those of the training part too. */
public interface Watcher {
  /** The outcome is valid only during the call. */
  void served(long request, Served outcome);
}
