package org.cachesim.internal.simulation.stack;

import java.util.Arrays;

/**
 * The objects by their last request, with the bytes above each. A cache stores nothing larger than
 * itself, so the objects that some cache is too small for are summed apart, once for each such
 * cache.
 *
 * <p>Each request takes the next slot of an array, and empties its object's last. Fenwick trees sum
 * the full blocks of slots: a node has the blocks from its own up, as many as its lowest bit says.
 */
final class RecencyStack {
  private static final int ABSENT = -1;
  private static final int BLOCK_BITS = 7;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final long[] capacities;
  private final int[] slotOf;
  private final int[] objects;
  private final long[] sizes;
  private final long[] blockBytes;

  /** Two trees side by side: of the objects that every cache can hold, and of the others. */
  private final long[] sums;

  /** The others again, in a tree for each of the first caches. The last has them all. */
  private final long[] large;

  private final int trees;
  private int top;

  /** The two sums of the block that is being filled. */
  private final long[] onTop = new long[2];

  /** What {@link #find} found. */
  private int found;

  private long smallAbove;
  private long largeAbove;

  /** Takes rising capacities, and the size of the largest object. */
  RecencyStack(int objectCount, long[] capacities, long largest) {
    this.capacities = capacities;
    int blocks = Math.toIntExact(2L * objectCount / BLOCK + 2);
    slotOf = new int[objectCount];
    Arrays.fill(slotOf, ABSENT);
    objects = new int[Math.multiplyExact(blocks, BLOCK)];
    sizes = new long[objects.length];
    blockBytes = new long[blocks];
    sums = new long[2 * blocks];
    trees =
        (int)
            Math.min(
                capacities.length,
                1 + Arrays.stream(capacities).filter(bytes -> bytes < largest).count());
    large = new long[Math.multiplyExact(blocks, trees)];
  }

  /** Reads what a request for an object will need, to bring it into the processor's cache. */
  long preload(int object) {
    return sizes[Math.max(0, slotOf[object])];
  }

  /** Looks for an object, and tells whether it is there. The next three calls are then about it. */
  boolean find(int object) {
    found = slotOf[object];
    if (found == ABSENT) {
      return false;
    }
    int open = top >> BLOCK_BITS;
    int node = (found >> BLOCK_BITS) + 1;
    long small = node <= open ? onTop[0] : 0;
    long others = node <= open ? onTop[1] : 0;
    for (; node < open; node += node & -node) {
      small += sums[2 * node];
      others += sums[2 * node + 1];
    }
    smallAbove = small;
    largeAbove = others;
    return true;
  }

  /** No smaller cache has it. */
  long atLeast() {
    return smallAbove + sizes[found];
  }

  /** Every cache of this size or more has it. */
  long atMost() {
    return smallAbove + largeAbove + blockBytes[found >> BLOCK_BITS];
  }

  /** Whether a cache between those two has it, which takes longer to tell. */
  boolean isIn(int cache) {
    long capacity = capacities[cache];
    long bytes = smallAbove;
    for (int node = (found >> BLOCK_BITS) + 1;
        cache < trees - 1 && node < blockBytes.length;
        node += node & -node) {
      bytes += large[node * trees + cache];
    }
    bytes += cache < trees - 1 ? 0 : largeAbove;
    for (int at = found, end = Math.min(top, (found | (BLOCK - 1)) + 1);
        at < end && bytes <= capacity;
        at++) {
      bytes += sizes[at] <= capacity ? sizes[at] : 0;
    }
    return bytes <= capacity;
  }

  /** Takes an object that at least the largest cache can hold. */
  void moveToTop(int object, long size) {
    int slot = slotOf[object];
    if (slot != ABSENT) {
      sizes[slot] = 0;
      count(slot >> BLOCK_BITS, size, -size);
    }
    if (top == objects.length - 1) {
      closeHoles();
    }
    push(object, size);
  }

  private void push(int object, long size) {
    int block = top >> BLOCK_BITS;
    slotOf[object] = top;
    objects[top] = object;
    sizes[top] = size;
    count(block, size, size);
    if (++top % BLOCK == 0) {
      for (int tree = 0; tree < onTop.length; tree++) {
        add(block, tree, onTop[tree]);
        onTop[tree] = 0;
      }
    }
  }

  private void count(int block, long size, long change) {
    blockBytes[block] += change;
    int tree = size <= capacities[0] ? 0 : 1;
    if (block == top >> BLOCK_BITS) {
      onTop[tree] += change;
    } else {
      add(block, tree, change);
    }
    for (int node = block; tree == 1 && node > 0; node &= node - 1) {
      for (int cache = trees - 1; size <= capacities[cache]; cache--) {
        large[node * trees + cache] += change;
      }
    }
  }

  private void add(int block, int tree, long change) {
    for (int node = block; node > 0; node &= node - 1) {
      sums[2 * node + tree] += change;
    }
  }

  private void closeHoles() {
    int end = top;
    top = 0;
    Arrays.fill(onTop, 0);
    Arrays.fill(blockBytes, 0);
    Arrays.fill(sums, 0);
    Arrays.fill(large, 0);
    for (int slot = 0; slot < end; slot++) {
      if (sizes[slot] > 0) {
        push(objects[slot], sizes[slot]);
      }
    }
  }

  /** The number of objects in one cache. */
  int residents(int cache) {
    int count = 0;
    long free = capacities[cache];
    for (int slot = top - 1; slot >= 0; slot--) {
      if (sizes[slot] > 0 && sizes[slot] <= capacities[cache]) {
        free -= sizes[slot];
        if (free < 0) {
          break;
        }
        count++;
      }
    }
    return count;
  }
}
