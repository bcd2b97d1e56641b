package org.cachesim.internal.simulation.server.squid;

/** The copies whose requests ended last, in order. */
final class LatestEnds {
  private static final int MOST = 256;

  private final int[] keys = new int[MOST];
  private final long[] times = new long[MOST];
  private long count;

  void add(int key, long time) {
    keys[(int) (count % MOST)] = key;
    times[(int) (count++ % MOST)] = time;
  }

  /** How many of them ended at or after a time. */
  int since(long time) {
    int recent = 0;
    while (recent < Math.min(count, MOST) && times[(int) ((count - 1 - recent) % MOST)] >= time) {
      recent++;
    }
    return recent;
  }

  /** The one so many places back, from 1. */
  int key(int back) {
    return keys[(int) ((count - back) % MOST)];
  }
}
