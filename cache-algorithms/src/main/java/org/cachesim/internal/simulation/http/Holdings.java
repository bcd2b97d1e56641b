package org.cachesim.internal.simulation.http;

/** A cache's copies, as its siblings see them. A look changes nothing that a request would see. */
public interface Holdings {
  /** The length for an array that is indexed by the keys of its {@link Fetch}es. */
  int keys();

  /**
   * Whether it has a copy that is fresh at this time, which is no earlier than its last request.
   */
  boolean isFresh(int key, long timeMicros);

  /** Whether a fresh copy can be the answer to a request for an object or slice of this size. */
  boolean suits(int key, Call call, long size);
}
