package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/**
 * Counts pairs of ints, and numbers them from 0 in the order in which they first came. A look-up
 * allocates nothing. Threads may share it once nothing more is added.
 */
public final class PairCounts {
  public static final int ABSENT = -1;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Each pair with its count behind it, so that one cache line holds both. */
  private long[] cells = new long[16];

  /** Open addressing, at most half full. A slot holds an id plus 1, or 0. */
  private int[] slots = new int[16];

  private int size;

  /** The number of different pairs. */
  public int size() {
    return size;
  }

  /** Adds to a pair's count, and gives its id. */
  public int add(int first, int second, long times) {
    if (2 * size == cells.length) {
      grow();
    }
    long pair = pack(first, second);
    int slot = slotOf(pair);
    if (slots[slot] == 0) {
      cells[2 * size] = pair;
      slots[slot] = ++size;
    }
    int id = slots[slot] - 1;
    cells[2 * id + 1] += times;
    return id;
  }

  /** A pair's id, or {@link #ABSENT}. */
  public int find(int first, int second) {
    return slots[slotOf(pack(first, second))] - 1;
  }

  public int first(int id) {
    return (int) (cells[2 * id] >> Integer.SIZE);
  }

  public int second(int id) {
    return (int) cells[2 * id];
  }

  public long count(int id) {
    return cells[2 * id + 1];
  }

  /** A pair's count, which is 0 for one that never came. */
  public long countOf(int first, int second) {
    int id = find(first, second);
    return id == ABSENT ? 0 : count(id);
  }

  /** Brings a pair into the processor's cache. The result only keeps the reads alive. */
  public long preload(int first, int second) {
    return cells[2 * Math.max(0, slots[firstSlot(pack(first, second))] - 1)];
  }

  private int slotOf(long pair) {
    int slot = firstSlot(pair);
    while (slots[slot] != 0 && cells[2 * (slots[slot] - 1)] != pair) {
      slot = nextSlot(slot);
    }
    return slot;
  }

  private int firstSlot(long pair) {
    long hash = pair * GOLDEN_RATIO;
    return (int) (((hash ^ (hash >>> 29)) * GOLDEN_RATIO) >>> Integer.SIZE) & (slots.length - 1);
  }

  private int nextSlot(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  private void grow() {
    slots = new int[Math.multiplyExact(4, size)];
    cells = Arrays.copyOf(cells, 4 * size);
    for (int id = 0; id < size; id++) {
      int slot = firstSlot(cells[2 * id]);
      while (slots[slot] != 0) {
        slot = nextSlot(slot);
      }
      slots[slot] = id + 1;
    }
  }

  private static long pack(int first, int second) {
    return ((long) first << Integer.SIZE) | Integer.toUnsignedLong(second);
  }
}
