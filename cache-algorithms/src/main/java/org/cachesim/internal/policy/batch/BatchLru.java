package org.cachesim.internal.policy.batch;

/** The twin of {@code lru}. */
public final class BatchLru implements BatchCache {
  private final long capacity;
  private final StampedQueue queue;

  public BatchLru(int objects, long capacity) {
    this.capacity = capacity;
    queue = new StampedQueue(objects);
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    queue.preload(objects, from, to);
    for (int i = from; i < to; i++) {
      hits[i] = serve(objects[i], sizes[i]);
    }
  }

  private byte serve(int object, long size) {
    if (queue.holds(object)) {
      queue.removeResident(object, size);
      queue.add(object, size);
      return 1;
    }
    if (size <= capacity) {
      while (size > capacity - queue.residentBytes()) {
        queue.evictNext();
      }
      queue.forgetGhosts();
      queue.add(object, size);
    }
    return 0;
  }

  @Override
  public long evictions() {
    return queue.evictions();
  }
}
