package org.cachesim.internal.policy.batch;

import java.util.Arrays;

/**
 * A queue of resident objects, and before them the ghosts of those that it has evicted. Each entry
 * gets the next number as its stamp, and two borders tell what a stamp means:
 *
 * <pre>
 * stamp   1 2 3 | 4 5 6 7 | 8 9 10 11 |
 *     forgotten |  ghosts | residents | next
 * </pre>
 *
 * <p>So evicting or forgetting an object only moves a border. Nothing is written for the object,
 * whose stamp has long left the processor's cache. The entries lie in a ring, by stamp, and one
 * that is removed from the middle leaves a hole of size 0.
 */
final class StampedQueue {
  /** Each object's latest stamp, times the sign of its queue. */
  private final int[] stamps;

  private final int sign;
  private int[] objects = new int[16];
  private long[] sizes = new long[objects.length];
  private int firstGhost = 1;
  private int firstResident = 1;
  private int next = 1;
  private long residentBytes;
  private long ghostBytes;
  private long evictions;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private int preloaded;

  /** An empty queue for ids below this number. */
  StampedQueue(int objects) {
    this(new int[objects], 1);
  }

  private StampedQueue(int[] stamps, int sign) {
    this.stamps = stamps;
    this.sign = sign;
  }

  /** The one other queue in the same memory. An object may be in only one of the two at a time. */
  StampedQueue sibling() {
    return new StampedQueue(stamps, -sign);
  }

  /** Brings a batch's stamps into the processor's cache, for the sibling too, with one wait. */
  void preload(int[] batch, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += stamps[batch[i]];
    }
    preloaded = sum;
  }

  long residentBytes() {
    return residentBytes;
  }

  long ghostBytes() {
    return ghostBytes;
  }

  long evictions() {
    return evictions;
  }

  boolean holds(int object) {
    return sign * stamps[object] >= firstResident;
  }

  /** Whether it is a resident or a ghost. */
  boolean knows(int object) {
    return sign * stamps[object] >= firstGhost;
  }

  /** Adds the newest resident. */
  void add(int object, long size) {
    if (next - firstGhost == sizes.length) {
      makeRoom();
    }
    put(next++, object, size);
    residentBytes += size;
  }

  void removeResident(int object, long size) {
    punch(object);
    residentBytes -= size;
  }

  void removeGhost(int object, long size) {
    punch(object);
    ghostBytes -= size;
  }

  /** The oldest resident. There must be one. */
  int oldest() {
    while (sizes[slot(firstResident)] == 0) {
      firstResident++;
    }
    return objects[slot(firstResident)];
  }

  /**
   * Removes the object that {@link #oldest} has just named, leaves no ghost, and gives its size.
   */
  long removeOldest() {
    int slot = slot(firstResident++);
    long size = sizes[slot];
    stamps[objects[slot]] = 0;
    sizes[slot] = 0;
    residentBytes -= size;
    return size;
  }

  /**
   * Makes the oldest resident a ghost, or only passes a hole before it. Callers loop until there is
   * room anyway, and a second loop in here would be mispredicted as often as theirs.
   */
  void evictNext() {
    long size = sizes[slot(firstResident++)];
    residentBytes -= size;
    ghostBytes += size;
    evictions += -size >>> 63;
  }

  /** Forgets the oldest ghosts until the rest take up no more than this, which is at least 0. */
  void trimGhosts(long limit) {
    while (ghostBytes > limit) {
      ghostBytes -= sizes[slot(firstGhost++)];
    }
  }

  void forgetGhosts() {
    firstGhost = firstResident;
    ghostBytes = 0;
  }

  private int slot(int stamp) {
    return stamp & (sizes.length - 1);
  }

  private void put(int stamp, int object, long size) {
    objects[slot(stamp)] = object;
    sizes[slot(stamp)] = size;
    stamps[object] = sign * stamp;
  }

  private void punch(int object) {
    sizes[slot(sign * stamps[object])] = 0;
    stamps[object] = 0;
  }

  private void makeRoom() {
    int length = sizes.length;
    long filled = 0;
    for (long size : sizes) {
      filled += -size >>> 63;
    }
    if (filled <= length / 2) {
      int residents = closeHoles(firstResident, next, next);
      firstGhost = closeHoles(firstGhost, firstResident, residents);
      firstResident = residents;
    } else {
      // With the ring twice in a row, every stamp finds its entry in its new slot.
      objects = Arrays.copyOf(objects, Math.multiplyExact(2, length));
      sizes = Arrays.copyOf(sizes, objects.length);
      System.arraycopy(objects, 0, objects, length, length);
      System.arraycopy(sizes, 0, sizes, length, length);
    }
  }

  /**
   * Stamps a range's entries anew, so that they lie side by side before an end, and gives the first
   * stamp. They move up, since stamps below the ghosts' are still held by forgotten objects.
   */
  private int closeHoles(int from, int to, int end) {
    int first = end;
    for (int stamp = to - 1; stamp >= from; stamp--) {
      if (sizes[slot(stamp)] > 0) {
        put(--first, objects[slot(stamp)], sizes[slot(stamp)]);
      }
    }
    return first;
  }
}
