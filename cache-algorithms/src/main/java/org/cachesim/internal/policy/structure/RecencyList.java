package org.cachesim.internal.policy.structure;

import org.cachesim.spi.Cache;

/**
 * A list of object ids from oldest to newest, kept as an array in which a removal leaves a hole.
 * Unlike an {@link ObjectList} it grows only at one end, but it never follows a pointer, so the
 * next victims are known early. Every step takes constant time on average.
 */
public final class RecencyList implements Preloading {
  private static final int HOLE = ObjectList.NONE;
  private static final int LOOK_AHEAD = 64;

  private final Cache cache;
  private final int[] slotOf;
  private int[] slots = new int[LOOK_AHEAD];
  private int head;
  private int tail;
  private int count;
  private int preloadedUntil;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  public RecencyList(Cache cache) {
    this(cache, new int[cache.objects()]);
  }

  private RecencyList(Cache cache, int[] slotOf) {
    this.cache = cache;
    this.slotOf = slotOf;
  }

  /** An empty list in the same memory. An object may be in only one of the two at a time. */
  public RecencyList sibling() {
    return new RecencyList(cache, slotOf);
  }

  @Override
  public int preload(int object) {
    return slotOf[object];
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** The oldest member, or {@link ObjectList#NONE}. */
  public int oldest() {
    head = firstMemberFrom(head);
    if (head >= preloadedUntil) {
      preloadSizes();
    }
    return memberAt(head);
  }

  /** The next member, or {@link ObjectList#NONE}. This walks over any holes between the two. */
  public int newerThan(int member) {
    return memberAt(firstMemberFrom(slotOf[member] + 1));
  }

  public void addNewest(int object) {
    if (tail == slots.length) {
      closeHoles();
    }
    slotOf[object] = tail;
    slots[tail++] = object;
    count++;
  }

  public void remove(int member) {
    // The oldest is the usual case, and needs no look-up.
    slots[slots[head] == member ? head++ : slotOf[member]] = HOLE;
    count--;
  }

  public void moveToNewest(int member) {
    remove(member);
    addNewest(member);
  }

  private int firstMemberFrom(int slot) {
    int found = slot;
    while (found < tail && slots[found] == HOLE) {
      found++;
    }
    return found;
  }

  private int memberAt(int slot) {
    return slot < tail ? slots[slot] : ObjectList.NONE;
  }

  /** Whoever removes the oldest members will want their sizes. */
  private void preloadSizes() {
    preloadedUntil = Math.min(tail, head + LOOK_AHEAD);
    long sum = 0;
    for (int slot = head; slot < preloadedUntil; slot++) {
      sum += cache.sizeOf(slots[slot] & ~(slots[slot] >> 31));
    }
    preloaded = sum;
  }

  private void closeHoles() {
    int[] from = slots;
    if (count > from.length / 4) {
      slots = new int[Math.multiplyExact(2, from.length)];
    }
    int filled = 0;
    for (int slot = head; slot < tail; slot++) {
      slots[filled] = from[slot];
      filled += ~from[slot] >>> 31;
    }
    for (int slot = 0; slot < filled; slot++) {
      slotOf[slots[slot]] = slot;
    }
    head = 0;
    tail = filled;
    preloadedUntil = 0;
  }
}
