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

  /**
   * Makes each object of a range the newest resident, with no branch on whether it was one. It
   * stops early at a ghost, where the residents would take up more than a limit, or if the ring is
   * full. This is only for a queue with no sibling.
   *
   * @param hits takes 1 for each that was a resident, and 0 for any other
   * @return where it stopped
   */
  int renew(int[] batch, long[] batchSizes, byte[] hits, int from, int to, long limit) {
    int end = Math.min(to, from + sizes.length - (next - firstGhost));
    int offset = next - from;
    long room = limit - residentBytes;
    int i = from;
    for (; i < end; i++) {
      int object = batch[i];
      long size = batchSizes[i];
      int stamp = stamps[object];
      int missing = (stamp - firstResident) >> 31; // All bits set, or none.
      int ghost = missing & (firstGhost - 1 - stamp);
      long left = room - (size & missing);
      if ((left | ghost) < 0) {
        break;
      }
      room = left;
      int newest = offset + i;
      // A newcomer has no entry to remove, so its hole is made where it is about to go.
      sizes[slot(stamp + ((newest - stamp) & missing))] = 0;
      sizes[slot(newest)] = size;
      objects[slot(newest)] = object;
      stamps[object] = newest;
      hits[i] = (byte) (1 + missing);
    }
    next = offset + i;
    residentBytes = limit - room;
    return i;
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
   *
   * @return 1, or 0 for a hole
   */
  long evictNext() {
    long size = sizes[slot(firstResident++)];
    residentBytes -= size;
    ghostBytes += size;
    return entries(size);
  }

  /** Forgets the oldest ghosts until the rest are within a limit of 0 or more, and counts them. */
  long trimGhosts(long limit) {
    long count = 0;
    while (ghostBytes > limit) {
      long size = sizes[slot(firstGhost++)];
      ghostBytes -= size;
      count += entries(size);
    }
    return count;
  }

  /** Those in a slot with this size: 1, or 0 in a hole. */
  private static long entries(long size) {
    return -size >>> 63;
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
      filled += entries(size);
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
