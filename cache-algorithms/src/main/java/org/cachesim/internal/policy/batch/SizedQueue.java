package org.cachesim.internal.policy.batch;

import java.util.Arrays;

/**
 * A first-in, first-out queue in a ring, which grows to the most it ever holds. An entry carries
 * its object's size, so an eviction looks nothing up.
 */
final class SizedQueue {
  private int[] objects = new int[16];
  private long[] sizes = new long[objects.length];
  private int head;
  private int count;

  boolean isEmpty() {
    return count == 0;
  }

  int oldest() {
    return objects[head];
  }

  /** Gives its size. */
  long removeOldest() {
    long size = sizes[head];
    head = (head + 1) & (sizes.length - 1);
    count--;
    return size;
  }

  void add(int object, long size) {
    if (count == sizes.length) {
      grow();
    }
    int slot = (head + count++) & (sizes.length - 1);
    objects[slot] = object;
    sizes[slot] = size;
  }

  /** The part that had wrapped round moves to just after the old end. */
  private void grow() {
    objects = Arrays.copyOf(objects, Math.multiplyExact(2, count));
    sizes = Arrays.copyOf(sizes, objects.length);
    System.arraycopy(objects, 0, objects, count, head);
    System.arraycopy(sizes, 0, sizes, count, head);
  }
}
