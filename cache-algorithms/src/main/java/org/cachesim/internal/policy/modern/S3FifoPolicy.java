package org.cachesim.internal.policy.modern;

import org.cachesim.internal.policy.structure.ObjectQueue;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.policy.structure.Segment;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;

/**
 * Newcomers pass through a small queue. Those hit twice there go on to the main queue, where each
 * hit, up to three, buys another round; the others leave, but are remembered as ghosts, which
 * return straight to the main queue. After Yang and others, "FIFO Queues are All You Need for Cache
 * Eviction".
 */
final class S3FifoPolicy implements Policy, Preloading {
  private static final int HITS_TO_PROMOTE = 2;
  private static final int MOST_HITS = 3;

  private final Cache cache;
  private final long smallShare;
  private final ObjectQueue small = new ObjectQueue();
  private final ObjectQueue main = new ObjectQueue();
  private final ObjectSet inMain;
  private final Segment ghosts;
  private final byte[] hits;
  private long smallBytes;

  S3FifoPolicy(Cache cache, double share) {
    this.cache = cache;
    smallShare = (long) (share * cache.capacity());
    inMain = new ObjectSet(cache.objects());
    ghosts = new Segment(cache);
    hits = new byte[cache.objects()];
  }

  @Override
  public int preload(int object) {
    return ghosts.preload(object) + hits[object];
  }

  @Override
  public void onHit(Request request) {
    hits[request.object()] = (byte) Math.min(MOST_HITS, hits[request.object()] + 1);
  }

  @Override
  public int victim(Request request) {
    while (smallGivesVictim()) {
      int oldest = small.oldest();
      if (hits[oldest] < HITS_TO_PROMOTE) {
        return oldest;
      }
      hits[oldest] = 0;
      inMain.add(oldest);
      main.add(leaveSmall());
    }
    while (hits[main.oldest()] > 0) {
      hits[main.oldest()]--;
      main.add(main.removeOldest());
    }
    return main.oldest();
  }

  @Override
  public void onEvict(int object) {
    if (smallGivesVictim()) {
      ghosts.add(leaveSmall());
    } else {
      inMain.remove(main.removeOldest());
    }
  }

  @Override
  public void onRemove(int object) {
    if (inMain.contains(object)) {
      inMain.remove(object);
      main.remove(object);
    } else {
      smallBytes -= cache.sizeOf(object);
      small.remove(object);
    }
  }

  @Override
  public void onInsert(Request request) {
    int object = request.object();
    hits[object] = 0;
    if (ghosts.contains(object)) {
      ghosts.remove(object);
      inMain.add(object);
      main.add(object);
    } else {
      small.add(object);
      smallBytes += request.size();
    }
    // Only now, or the evictions for a ghost could make it forgotten.
    ghosts.trimTo(cache.capacity() - smallShare);
  }

  private boolean smallGivesVictim() {
    return small.count() > 0 && (smallBytes >= smallShare || main.count() == 0);
  }

  private int leaveSmall() {
    smallBytes -= cache.sizeOf(small.oldest());
    return small.removeOldest();
  }
}
