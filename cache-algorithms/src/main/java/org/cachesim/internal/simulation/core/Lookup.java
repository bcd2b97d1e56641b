package org.cachesim.internal.simulation.core;

import org.cachesim.spi.Request;

/** A request as the core sees it. Its size is at first that of the response. */
public interface Lookup extends Request {
  /** How long the origin says that the response stays fresh, or {@link Trace#NO_LIFETIME}. */
  long lifetimeMicros();

  /** Whether a fetch for it would not get to the end. */
  boolean isBrokenOff();

  /** Takes on the size of the copy that serves it, which policies are to see. */
  void takeSize(long copyBytes);
}
