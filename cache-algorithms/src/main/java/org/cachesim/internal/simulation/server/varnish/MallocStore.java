package org.cachesim.internal.simulation.server.varnish;

import java.util.function.IntConsumer;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.spi.Options;

/** Varnish's storage: exact bytes, and a queue from which a fetch evicts what it needs, at once. */
final class MallocStore {
  private final ObjectList queue;

  /** A copy's note is when it last moved in the queue. One outside this store has no room. */
  private final CopyTable copies;

  private final IntConsumer evict;
  private final long lruInterval;
  private final int nukeLimit;
  private final long chunk;
  private long free;
  private int nukesLeft;
  private long evictions;

  /** Takes what to call for a victim, which must {@link #release} it. */
  MallocStore(Options options, long capacity, int objects, CopyTable copies, IntConsumer evict) {
    this.copies = copies;
    this.evict = evict;
    queue = new ObjectList(objects);
    lruInterval = options.get(Varnish.LRU_INTERVAL);
    nukeLimit = options.get(Varnish.NUKE_LIMIT);
    chunk = options.get(Varnish.FETCH_CHUNKSIZE);
    free = capacity;
  }

  void hit(int object, long now) {
    if (copies.room(object) > 0 && now - copies.note(object) >= lruInterval) {
      queue.moveToNewest(object);
      copies.setNote(object, now);
    }
  }

  /** Begins a fetch: takes room for the headers, and tells whether there was any to be had. */
  boolean allocateHeader(long bytes, int spared) {
    nukesLeft = nukeLimit;
    while (bytes > free) {
      if (!nuke(spared)) {
        return false;
      }
    }
    free -= bytes;
    return true;
  }

  /**
   * Goes on with the body, in pieces that are halved until they fit or are small. If that fails,
   * the header's room is given back too, but the victims stay evicted.
   */
  boolean allocateBody(long header, long body, int spared) {
    for (long left = body; left > 0; ) {
      long piece = left;
      while (piece > free && piece > chunk) {
        piece /= 2;
      }
      if (piece <= free) {
        free -= piece;
        left -= piece;
      } else if (!nuke(spared)) {
        free += header + body - left;
        return false;
      }
    }
    return true;
  }

  /** Evicts the oldest copy but the one that the fetch is to replace, if the limit allows. */
  private boolean nuke(int spared) {
    int victim = queue.oldest() == spared ? queue.newerThan(spared) : queue.oldest();
    if (nukesLeft == 0 || victim == ObjectList.NONE) {
      return false;
    }
    nukesLeft--;
    evictions++;
    evict.accept(victim);
    return true;
  }

  /** Queues a copy whose room has been allocated. */
  void enter(int object, long now) {
    queue.addNewest(object);
    copies.setNote(object, now);
  }

  void release(int object) {
    if (copies.room(object) > 0) {
      queue.remove(object);
      free += copies.room(object);
    }
  }

  long evictions() {
    return evictions;
  }
}
