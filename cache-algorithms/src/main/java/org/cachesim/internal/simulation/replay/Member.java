package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Holdings;
import org.cachesim.internal.simulation.http.Upstream;

/** One cache on its way through its own trace, as a network sees it. */
public interface Member extends Playback, Holdings {

  /** Has its fetches go there, and not to the origin. */
  void fetchFrom(Upstream upstream);
}
