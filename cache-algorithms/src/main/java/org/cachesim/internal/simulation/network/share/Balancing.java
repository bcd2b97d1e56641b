package org.cachesim.internal.simulation.network.share;

/** How requests are spread over a number of edges. */
public enum Balancing {
  CLIENT,
  URL,
  RANDOM;

  /**
   * The jump consistent hash of Lamping and Veach, "A Fast, Minimal Memory, Consistent Hash
   * Algorithm": with one more edge, a key stays where it was or moves to the new one.
   */
  public static int edgeOf(long hash, int edges) {
    long state = hash;
    long edge = 0;
    for (long next = 0; next < edges; ) {
      edge = next;
      state = state * 2862933555777941757L + 1;
      next = (long) ((double) (edge + 1) * (0x1p31 / (double) ((state >>> 33) + 1)));
    }
    return (int) edge;
  }
}
