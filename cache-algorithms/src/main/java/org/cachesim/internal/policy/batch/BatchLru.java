package org.cachesim.internal.policy.batch;

/**
 * The twin of {@code lru}. The cache holds the most recent objects that fit, whenever that is
 * worked out, so evictions can wait and be done many at once. The queue's residents are surely in
 * the cache, with room to spare, and its ghosts are in doubt. Only a request for a ghost, or the
 * end of that room, settles them.
 */
public final class BatchLru implements BatchCache {
  /** More room is used up less often, but puts more objects in doubt. */
  private static final int PARTS = 16;

  private final long capacity;
  private final StampedQueue queue;
  private long evictions;

  public BatchLru(int objects, long capacity) {
    this.capacity = capacity;
    queue = new StampedQueue(objects);
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    queue.preload(objects, from, to);
    int i = queue.renew(objects, sizes, hits, from, to, capacity);
    while (i < to) {
      settle();
      hits[i] = (byte) (queue.knows(objects[i]) ? 1 : 0);
      if (sizes[i] <= capacity) {
        renew(objects[i], sizes[i]);
      }
      i = queue.renew(objects, sizes, hits, i + 1, to, capacity);
    }
    settle();
  }

  private void settle() {
    evictions += queue.trimGhosts(capacity - queue.residentBytes());
  }

  private void renew(int object, long size) {
    if (queue.holds(object)) {
      queue.removeResident(object, size);
    } else if (queue.knows(object)) {
      queue.removeGhost(object, size);
    }
    queue.add(object, size);
    long sure = capacity - capacity / PARTS;
    while (queue.residentBytes() > sure) {
      queue.evictNext();
    }
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
