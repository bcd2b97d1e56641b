package org.cachesim.internal.policy.batch;

import org.cachesim.internal.policy.structure.ObjectSet;

/**
 * The twin of {@code gdsf} with {@code cost=one}, under which no key falls or lies below the last
 * victim's. Each resident has one entry in the queue. A hit only notes the new key, and the entry
 * moves there when it comes up. Most victims never had a hit, and their entry is all there is of
 * them.
 */
public final class BatchGdsf implements BatchCache {
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final long capacity;
  private final ObjectSet residents;
  private final ObjectSet hit;

  /** An entry's tag is the clock of its request in the high half, and its object in the low. */
  private final RadixQueue queue = new RadixQueue();

  /** For each resident with a hit: its key, then its clock and its frequency in two halves. */
  private final long[] state;

  /** Counts requests, in the high half. */
  private long clock;

  private long free;
  private long evictions;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  public BatchGdsf(int objects, long capacity) {
    this.capacity = capacity;
    free = capacity;
    residents = new ObjectSet(objects);
    hit = new ObjectSet(objects);
    state = new long[Math.multiplyExact(2, objects)];
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    preload(objects, from, to);
    for (int i = from; i < to; i++) {
      hits[i] = serve(objects[i], sizes[i]);
    }
  }

  private void preload(int[] objects, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += state[2 * objects[i] * residents.count(objects[i]) + 1];
    }
    preloaded = sum;
  }

  private byte serve(int object, long size) {
    clock += 1L << Integer.SIZE;
    if (residents.contains(object)) {
      long frequency = 2 + ((state[2 * object + 1] & LOW_HALF) - 1) * hit.count(object);
      hit.add(object);
      state[2 * object] = key(frequency, size);
      state[2 * object + 1] = clock | frequency;
      return 1;
    }
    if (size <= capacity) {
      free -= size;
      while (free < 0) {
        advance();
      }
      residents.add(object);
      queue.add(key(1, size), clock | object, size);
    }
    return 0;
  }

  /** Evicts the first entry's object, or moves the entry to where a hit has put that. */
  private void advance() {
    queue.take();
    int object = (int) queue.tag();
    if (hit.contains(object)) {
      long tag = (state[2 * object + 1] & ~LOW_HALF) | object;
      if (tag != queue.tag()) {
        queue.add(state[2 * object], tag, queue.size());
        return;
      }
      hit.remove(object);
    }
    residents.remove(object);
    free += queue.size();
    evictions++;
  }

  /** The bits of a positive double sort as it does. The entry last taken was a victim's. */
  private long key(long frequency, long size) {
    double inflation = Double.longBitsToDouble(queue.key());
    return Double.doubleToRawLongBits(inflation + (double) frequency / size);
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
