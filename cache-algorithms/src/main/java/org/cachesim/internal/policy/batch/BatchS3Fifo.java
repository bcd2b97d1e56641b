package org.cachesim.internal.policy.batch;

/** The twin of {@code s3-fifo}. The small queue and its ghosts are one. */
public final class BatchS3Fifo implements BatchCache {
  private static final byte ABSENT = 0;
  private static final byte NO_HITS = 1;
  private static final byte PROMOTED = NO_HITS + 2;
  private static final byte MOST_HITS = NO_HITS + 3;

  private final long capacity;
  private final long smallShare;
  private final StampedQueue small;
  private final SizedQueue main = new SizedQueue();
  private final byte[] states;
  private long mainBytes;
  private long evictions;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private int preloaded;

  /** Takes the small queue's share of the cache. */
  public BatchS3Fifo(int objects, long capacity, double share) {
    this.capacity = capacity;
    smallShare = (long) (share * capacity);
    small = new StampedQueue(objects);
    states = new byte[objects];
  }

  @Override
  public void serve(int[] objects, long[] sizes, byte[] hits, int from, int to) {
    small.preload(objects, from, to);
    preload(objects, from, to);
    for (int i = from; i < to; i++) {
      hits[i] = serve(objects[i], sizes[i]);
    }
    trimGhosts();
  }

  private void preload(int[] objects, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += states[objects[i]];
    }
    preloaded = sum;
  }

  private byte serve(int object, long size) {
    if (states[object] != ABSENT) {
      states[object] = (byte) Math.min(MOST_HITS, states[object] + 1);
      return 1;
    }
    if (size <= capacity) {
      store(object, size);
    }
    return 0;
  }

  private void store(int object, long size) {
    if (small.knows(object)) {
      trimGhosts();
    }
    while (size > capacity - small.residentBytes() - mainBytes) {
      long smallBytes = small.residentBytes();
      if (smallBytes > 0 && (smallBytes >= smallShare || mainBytes == 0)) {
        advanceSmall();
      } else {
        advanceMain();
      }
    }
    states[object] = NO_HITS;
    if (small.knows(object)) {
      small.removeGhost(object, size);
      main.add(object, size);
      mainBytes += size;
    } else {
      small.add(object, size);
    }
  }

  /** This can wait until a ghost returns: till then they only grow in number. */
  private void trimGhosts() {
    small.trimGhosts(Math.max(0, capacity - smallShare));
  }

  private void advanceSmall() {
    int oldest = small.oldest();
    if (states[oldest] < PROMOTED) {
      states[oldest] = ABSENT;
      evictions += small.evictNext();
    } else {
      states[oldest] = NO_HITS;
      long size = small.removeOldest();
      main.add(oldest, size);
      mainBytes += size;
    }
  }

  private void advanceMain() {
    int oldest = main.oldest();
    long size = main.removeOldest();
    if (--states[oldest] == ABSENT) {
      mainBytes -= size;
      evictions++;
    } else {
      main.add(oldest, size);
    }
  }

  @Override
  public long evictions() {
    return evictions;
  }
}
