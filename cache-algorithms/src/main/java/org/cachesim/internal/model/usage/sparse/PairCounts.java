package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/**
 * Counts pairs of ints, and numbers them from 0 in the order in which they first came. A look-up
 * allocates nothing. Threads may share it once nothing more is added.
 */
public final class PairCounts {
  public static final int ABSENT = -1;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] pairs = new long[8];
  private long[] counts = new long[8];

  /** Open addressing, at most half full. A slot holds an id plus 1, or 0. */
  private int[] slots = new int[16];

  private int size;

  /** The number of different pairs. */
  public int size() {
    return size;
  }

  /** Adds to a pair's count, and gives its id. */
  public int add(int first, int second, long times) {
    if (size == pairs.length) {
      grow();
    }
    long pair = pack(first, second);
    int slot = slotOf(pair);
    if (slots[slot] == 0) {
      pairs[size] = pair;
      slots[slot] = ++size;
    }
    counts[slots[slot] - 1] += times;
    return slots[slot] - 1;
  }

  /** A pair's id, or {@link #ABSENT}. */
  public int find(int first, int second) {
    return slots[slotOf(pack(first, second))] - 1;
  }

  public int first(int id) {
    return (int) (pairs[id] >> Integer.SIZE);
  }

  public int second(int id) {
    return (int) pairs[id];
  }

  public long count(int id) {
    return counts[id];
  }

  /** A pair's count, which is 0 for one that never came. */
  public long countOf(int first, int second) {
    int id = find(first, second);
    return id == ABSENT ? 0 : counts[id];
  }

  private int slotOf(long pair) {
    int mask = slots.length - 1;
    long hash = pair * GOLDEN_RATIO;
    int slot = (int) (((hash ^ (hash >>> 29)) * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
    while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    slots = new int[Math.multiplyExact(4, size)];
    pairs = Arrays.copyOf(pairs, 2 * size);
    counts = Arrays.copyOf(counts, 2 * size);
    for (int id = 0; id < size; id++) {
      slots[slotOf(pairs[id])] = id + 1;
    }
  }

  private static long pack(int first, int second) {
    return ((long) first << Integer.SIZE) | Integer.toUnsignedLong(second);
  }
}
