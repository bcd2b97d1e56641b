package org.cachesim.internal.policy.batch;

import org.cachesim.internal.policy.structure.ObjectSet;

/**
 * The twin of {@code sieve}. The list is cut at the hand into two queues, so the hand reads memory
 * in order, and follows no links.
 */
public final class BatchSieve implements BatchCache {
  private final long capacity;
  private final ObjectSet residents;
  private final ObjectSet hit;

  /** The objects that the hand has spared in this round. */
  private SizedQueue behind = new SizedQueue();

  /** The object at the hand, and all newer ones. */
  private SizedQueue ahead = new SizedQueue();

  private long free;
  private long evictions;

  public BatchSieve(int objects, long capacity) {
    this.capacity = capacity;
    free = capacity;
    residents = new ObjectSet(objects);
    hit = new ObjectSet(objects);
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    for (int i = from; i < to; i++) {
      hits[i] = serve(objects[i], sizes[i]);
    }
  }

  private byte serve(int object, long size) {
    if (residents.contains(object)) {
      hit.add(object);
      return 1;
    }
    if (size <= capacity) {
      free -= size;
      while (free < 0) {
        moveHand();
      }
      residents.add(object);
      ahead.add(object, size);
    }
    return 0;
  }

  private void moveHand() {
    int object = ahead.oldest();
    long size = ahead.removeOldest();
    if (hit.contains(object)) {
      hit.remove(object);
      behind.add(object, size);
    } else {
      residents.remove(object);
      free += size;
      evictions++;
    }
    if (ahead.isEmpty()) {
      SizedQueue empty = ahead;
      ahead = behind;
      behind = empty;
    }
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
