package org.cachesim.internal.policy.batch;

import org.cachesim.internal.policy.structure.ObjectSet;

/** The twin of {@code fifo}. */
public final class BatchFifo implements BatchCache {
  private final long capacity;
  private final ObjectSet residents;
  private final SizedQueue queue = new SizedQueue();
  private long free;
  private long evictions;

  public BatchFifo(int objects, long capacity) {
    this.capacity = capacity;
    free = capacity;
    residents = new ObjectSet(objects);
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    for (int i = from; i < to; i++) {
      hits[i] = serve(objects[i], sizes[i]);
    }
  }

  private byte serve(int object, long size) {
    if (residents.contains(object)) {
      return 1;
    }
    if (size <= capacity) {
      for (free -= size; free < 0; evictions++) {
        residents.remove(queue.oldest());
        free += queue.removeOldest();
      }
      residents.add(object);
      queue.add(object, size);
    }
    return 0;
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
