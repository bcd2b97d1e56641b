package org.cachesim.internal.policy.structure;

import java.util.Arrays;

/**
 * Holds the entries of a priority queue that are not needed yet, in unsorted rungs by key. Only the
 * lowest rung is ever split, as in quicksort, so an entry costs a few sequential moves where a heap
 * would jump about in memory. After Navarro and Paredes, "On Sorting, Heaps, and Minimum Spanning
 * Trees".
 *
 * <p>The rungs lie one after another in one array, the highest first, so that the lowest is at the
 * end, where it can be split or taken without moving the others:
 *
 * <pre>
 * keys    | 90 71 85 64 | 33 52 40 | 12 7 19 |
 * rung           0           1          2 (lowest)
 * floor         60          20        where the last take ended
 * </pre>
 *
 * <p>Adding 45 moves 12 to the array's end and puts 45 in its place: one move for each lower rung.
 * Taking the lowest gives 12, 7 and 19, and raises {@link #floor} to 20. The caller sorts those few
 * itself, along with any key up to 20 that comes later.
 */
final class Ladder {
  private static final int MOST_RUNGS = 24;
  private static final int SHORT_RUNG = 16;

  /** Rung 0 has the highest keys. Each holds keys above its own floor, up to the previous one's. */
  private final long[] floors = new long[MOST_RUNGS];

  private final int[] starts = new int[MOST_RUNGS];
  private long[] keys;
  private int[] objects;
  private int lowest;
  private int count;
  private int firstTaken;

  /** An empty ladder that holds this many entries before it has to grow. */
  Ladder(int room) {
    keys = new long[Math.max(1, room)];
    objects = new int[keys.length];
    clear();
  }

  void clear() {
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
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
      objects = Arrays.copyOf(objects, 2 * count);
    }
    int hole = count++;
    // Each lower rung makes way by moving its first entry to its end.
    for (int rung = lowest; rung > 0 && key > floors[rung - 1]; rung--) {
      int first = starts[rung]++;
      keys[hole] = keys[first];
      objects[hole] = objects[first];
      hole = first;
    }
    keys[hole] = key;
    objects[hole] = object;
  }

  /**
   * Takes out some of the lowest entries, perhaps none, and raises the floor to cover them.
   *
   * @return their number; {@link #taken} reads them, and adding back one that has been read is safe
   */
  int takeLowest() {
    while (count - starts[lowest] > SHORT_RUNG && lowest + 1 < MOST_RUNGS && split()) {
      lowest++;
    }
    firstTaken = starts[lowest];
    int number = count - firstTaken;
    count = firstTaken;
    if (lowest > 0) {
      lowest--;
    } else {
      for (int i = 0; i < number; i++) {
        floors[0] = Math.max(floors[0], keys[i]);
      }
    }
    return number;
  }

  int taken(int index) {
    return objects[firstTaken + index];
  }

  /** Makes the lower part of the lowest rung a new one, unless its keys seem all alike. */
  private boolean split() {
    int start = starts[lowest];
    long a = keys[start];
    long b = keys[(start + count) >>> 1];
    long c = keys[count - 1];
    long least = Math.min(a, Math.min(b, c));
    long most = Math.max(a, Math.max(b, c));
    if (least == most) {
      return false;
    }
    // The middle one of the three, but below the greatest, so that neither part is empty.
    long pivot = Math.min(a ^ b ^ c ^ least ^ most, most - 1);
    int firstLow = start;
    for (int i = start; i < count; i++) {
      // Every entry is swapped, and only a high one moves the border on: there is no branch.
      long key = keys[i];
      int object = objects[i];
      keys[i] = keys[firstLow];
      objects[i] = objects[firstLow];
      keys[firstLow] = key;
      objects[firstLow] = object;
      firstLow += key > pivot ? 1 : 0;
    }
    starts[lowest + 1] = firstLow;
    floors[lowest + 1] = floors[lowest];
    floors[lowest] = pivot;
    return true;
  }
}
