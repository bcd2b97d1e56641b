package org.cachesim.internal.policy.structure;

import java.util.Arrays;

/** A first-in, first-out queue of object ids in a ring, which grows to the most it ever holds. */
public final class ObjectQueue {
  private int[] ring = new int[64];
  private int head;
  private int count;

  public int count() {
    return count;
  }

  public int oldest() {
    return ring[head];
  }

  public int removeOldest() {
    int object = ring[head];
    head = (head + 1) & (ring.length - 1);
    count--;
    return object;
  }

  public void add(int object) {
    if (count == ring.length) {
      // The part that had wrapped round moves to just after the old end.
      ring = Arrays.copyOf(ring, 2 * count);
      System.arraycopy(ring, 0, ring, count, head);
    }
    ring[(head + count++) & (ring.length - 1)] = object;
  }
}
