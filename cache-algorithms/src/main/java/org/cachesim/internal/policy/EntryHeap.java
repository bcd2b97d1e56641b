package org.cachesim.internal.policy;

import java.util.Arrays;

/** A four-way min-heap of objects by key and then stamp, which grows to the most it ever holds. */
final class EntryHeap {
  private static final int WAYS = 4;

  private double[] keys = new double[64];
  private long[] stamps = new long[64];
  private int[] objects = new int[64];
  private int count;

  int count() {
    return count;
  }

  /** Empties the heap, but leaves its slots readable until they are used again. */
  void clear() {
    count = 0;
  }

  int objectAt(int slot) {
    return objects[slot];
  }

  int topObject() {
    if (count == 0) {
      throw new IllegalStateException("The heap is empty");
    }
    return objects[0];
  }

  boolean topIs(double key, long stamp) {
    return stamps[0] == stamp && Double.compare(keys[0], key) == 0;
  }

  void add(int object, double key, long stamp) {
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
      stamps = Arrays.copyOf(stamps, 2 * count);
      objects = Arrays.copyOf(objects, 2 * count);
    }
    int slot = count++;
    while (slot > 0 && !precedes((slot - 1) / WAYS, key, stamp)) {
      slot = moveInto(slot, (slot - 1) / WAYS);
    }
    put(slot, object, key, stamp);
  }

  void removeTop() {
    count--;
    replaceTop(objects[count], keys[count], stamps[count]);
  }

  void replaceTop(int object, double key, long stamp) {
    int slot = 0;
    for (int first = 1; first < count; first = WAYS * slot + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + WAYS, count); child++) {
        if (precedes(child, keys[least], stamps[least])) {
          least = child;
        }
      }
      if (!precedes(least, key, stamp)) {
        break;
      }
      slot = moveInto(slot, least);
    }
    put(slot, object, key, stamp);
  }

  private boolean precedes(int slot, double key, long stamp) {
    return keys[slot] < key || (keys[slot] == key && stamps[slot] < stamp);
  }

  /** Fills a hole from another slot, which is then the hole. */
  private int moveInto(int hole, int from) {
    put(hole, objects[from], keys[from], stamps[from]);
    return from;
  }

  private void put(int slot, int object, double key, long stamp) {
    objects[slot] = object;
    keys[slot] = key;
    stamps[slot] = stamp;
  }
}
