package org.cachesim.internal.policy.structure;

import java.util.Arrays;

/**
 * A four-way min-heap of objects by key and then stamp, which grows to the most it ever holds.
 *
 * <p>It is the textbook heap in an array, with the children of slot i at 4i + 1 to 4i + 4: half as
 * deep as a binary one, and with the children side by side in memory. The one trick is in {@link
 * #precedes}. Which child is least cannot be predicted, and a wrong guess stalls the processor, so
 * the comparison gives a mask and {@link #lesser} chooses by arithmetic, with no branch.
 */
final class EntryHeap {
  private static final int WAYS = 4;
  private static final long UNUSED = Long.MAX_VALUE;

  /** The key and stamp of each slot. Unused slots sort last, so every parent has four children. */
  private long[] order = new long[0];

  private int[] objects = new int[0];
  private int count;

  int count() {
    return count;
  }

  int topObject() {
    return objects[0];
  }

  long topKey() {
    return order[0];
  }

  long topStamp() {
    return order[1];
  }

  void add(int object, long key, long stamp) {
    if (count + WAYS >= objects.length) {
      int old = objects.length;
      objects = Arrays.copyOf(objects, Math.max(64, 2 * old));
      order = Arrays.copyOf(order, 2 * objects.length);
      Arrays.fill(order, 2 * old, order.length, UNUSED);
    }
    int slot = count++;
    while (slot > 0) {
      int parent = (slot - 1) / WAYS;
      if (precedes(key, stamp, order[2 * parent], order[2 * parent + 1]) == 0) {
        break;
      }
      put(slot, objects[parent], order[2 * parent], order[2 * parent + 1]);
      slot = parent;
    }
    put(slot, object, key, stamp);
  }

  void removeTop() {
    count--;
    int object = objects[count];
    long key = order[2 * count];
    long stamp = order[2 * count + 1];
    put(count, 0, UNUSED, UNUSED);
    if (count == 0) {
      return;
    }
    int slot = 0;
    for (int first = 1; first < count; first = WAYS * slot + 1) {
      int least = lesser(lesser(first, first + 1), lesser(first + 2, first + 3));
      if (precedes(order[2 * least], order[2 * least + 1], key, stamp) == 0) {
        break;
      }
      put(slot, objects[least], order[2 * least], order[2 * least + 1]);
      slot = least;
    }
    put(slot, object, key, stamp);
  }

  private int lesser(int a, int b) {
    return a + ((b - a) & precedes(order[2 * b], order[2 * b + 1], order[2 * a], order[2 * a + 1]));
  }

  /** All bits set if the first entry comes before the second, and none otherwise. */
  private static int precedes(long key, long stamp, long otherKey, long otherStamp) {
    // Subtracts (key, stamp) as two-word numbers: the stamps lend a borrow, and the answer is the
    // sign of the difference, turned round if that has overflowed.
    long difference = key - otherKey + ((stamp - otherStamp) >> 63);
    long overflow = (key ^ otherKey) & (difference ^ key);
    return (int) ((difference ^ overflow) >> 63);
  }

  private void put(int slot, int object, long key, long stamp) {
    objects[slot] = object;
    order[2 * slot] = key;
    order[2 * slot + 1] = stamp;
  }
}
