package org.cachesim.internal.policy;

import java.util.Arrays;

/**
 * Holds the entries of a priority queue that are not needed yet, in unsorted rungs by key. Only the
 * lowest rung is ever split, as in quicksort, so an entry costs a few sequential moves where a heap
 * would jump about in memory. After Navarro and Paredes, "On Sorting, Heaps, and Minimum Spanning
 * Trees".
 */
final class Ladder {
  private static final int MOST_RUNGS = 24;
  private static final int SHORT_RUNG = 16;

  /** Rung 0 has the highest keys. Each holds keys above its own floor, up to the previous one's. */
  private final long[] floors = new long[MOST_RUNGS];

  private final long[][] keys = new long[MOST_RUNGS][SHORT_RUNG];
  private final int[][] objects = new int[MOST_RUNGS][SHORT_RUNG];
  private final int[] counts = new int[MOST_RUNGS];
  private int lowest;
  private int count;
  private int[] taken = objects[0];

  Ladder() {
    clear();
  }

  void clear() {
    Arrays.fill(counts, 0);
    floors[0] = Long.MIN_VALUE;
    lowest = 0;
    count = 0;
  }

  int count() {
    return count;
  }

  /** Only keys above this belong in the ladder. */
  long floor() {
    return floors[lowest];
  }

  void add(int object, long key) {
    int rung = lowest;
    while (rung > 0 && key > floors[rung - 1]) {
      rung--;
    }
    int slot = counts[rung]++;
    reserve(rung, slot + 1);
    keys[rung][slot] = key;
    objects[rung][slot] = object;
    count++;
  }

  /**
   * Takes out some of the lowest entries, perhaps none, and raises the floor to cover them.
   *
   * @return their number; {@link #taken} reads them, and adding one back is safe meanwhile
   */
  int takeLowest() {
    while (counts[lowest] > SHORT_RUNG && lowest + 1 < MOST_RUNGS && split()) {
      lowest++;
    }
    int number = counts[lowest];
    taken = objects[lowest];
    counts[lowest] = 0;
    count -= number;
    if (lowest > 0) {
      lowest--;
    } else {
      for (int i = 0; i < number; i++) {
        floors[0] = Math.max(floors[0], keys[0][i]);
      }
    }
    return number;
  }

  int taken(int index) {
    return taken[index];
  }

  /** Moves the lower part of the lowest rung to a new one, unless its keys seem all alike. */
  private boolean split() {
    int number = counts[lowest];
    long[] highKeys = keys[lowest];
    long a = highKeys[0];
    long b = highKeys[number / 2];
    long c = highKeys[number - 1];
    long least = Math.min(a, Math.min(b, c));
    long most = Math.max(a, Math.max(b, c));
    if (least == most) {
      return false;
    }
    long pivot = Math.min(a ^ b ^ c ^ least ^ most, most - 1);
    reserve(lowest + 1, number);
    int[] highObjects = objects[lowest];
    long[] lowKeys = keys[lowest + 1];
    int[] lowObjects = objects[lowest + 1];
    int low = 0;
    for (int i = 0; i < number; i++) {
      // Each entry is written to both sides, and only one side moves on: there is no branch.
      long key = highKeys[i];
      int object = highObjects[i];
      lowKeys[low] = key;
      lowObjects[low] = object;
      highKeys[i - low] = key;
      highObjects[i - low] = object;
      low += key <= pivot ? 1 : 0;
    }
    counts[lowest] = number - low;
    counts[lowest + 1] = low;
    floors[lowest + 1] = floors[lowest];
    floors[lowest] = pivot;
    return true;
  }

  private void reserve(int rung, int room) {
    if (room > keys[rung].length) {
      keys[rung] = Arrays.copyOf(keys[rung], room + room / 2);
      objects[rung] = Arrays.copyOf(objects[rung], room + room / 2);
    }
  }
}
