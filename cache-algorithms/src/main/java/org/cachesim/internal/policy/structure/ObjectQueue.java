package org.cachesim.internal.policy.structure;

import java.util.Arrays;

/**
 * A first-in, first-out queue of object ids in a ring, which grows to the most it ever holds. One
 * that is removed from the middle leaves a dead entry, which is passed over later.
 */
public final class ObjectQueue {
  private int[] ring = new int[64];
  private int head;
  private int entries;

  /** How many dead entries each object has. They all lie before its live one. */
  private int[] deadOf = {};

  private int dead;

  public int count() {
    return entries - dead;
  }

  public int oldest() {
    while (dead > 0 && bury(ring[head])) {
      take();
    }
    return ring[head];
  }

  public int removeOldest() {
    oldest();
    return take();
  }

  public void add(int object) {
    if (entries == ring.length) {
      // The part that had wrapped round moves to just after the old end.
      ring = Arrays.copyOf(ring, 2 * entries);
      System.arraycopy(ring, 0, ring, entries, head);
    }
    ring[(head + entries++) & (ring.length - 1)] = object;
  }

  /** Removes a member, wherever it is. That takes constant time on average. */
  public void remove(int member) {
    if (member >= deadOf.length) {
      deadOf = Arrays.copyOf(deadOf, member + member / 2 + 1);
    }
    deadOf[member]++;
    if (++dead > entries / 2) {
      for (int left = entries; left > 0; left--) {
        int object = take();
        if (!bury(object)) {
          add(object);
        }
      }
    }
  }

  /** Tells whether an object's first entry is dead, and if so forgets that it is. */
  private boolean bury(int object) {
    if (object >= deadOf.length || deadOf[object] == 0) {
      return false;
    }
    deadOf[object]--;
    dead--;
    return true;
  }

  private int take() {
    int object = ring[head];
    head = (head + 1) & (ring.length - 1);
    entries--;
    return object;
  }
}
