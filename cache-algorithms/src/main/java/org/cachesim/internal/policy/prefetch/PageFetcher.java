package org.cachesim.internal.policy.prefetch;

import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Prefetcher;

/** Turns the predicted pages of a round into fetches, within a budget and each object once. */
final class PageFetcher {
  private final Cache cache;
  private final Pages pages;
  private final Rankings embedded;
  private final long[] lastRound;
  private long rounds;
  private long bytesLeft;

  PageFetcher(Cache cache, Pages pages, Rankings embedded) {
    this.cache = cache;
    this.pages = pages;
    this.embedded = embedded;
    lastRound = new long[embedded.size() == 0 ? 0 : pages.knownObjects()];
  }

  /** Begins a round whose objects, resident or not, may take up this many bytes. */
  void begin(long budget) {
    rounds++;
    bytesLeft = budget;
  }

  /** Fetches a page, unless it is over the budget, and what it embeds. False ends the round. */
  boolean fetch(int page, Prefetcher.Round round) {
    if (!spend(pages.object(page))) {
      return true;
    }
    boolean open = round.fetch(pages.object(page));
    for (int entry = embedded.start(page); open && entry < embedded.end(page); entry++) {
      int object = embedded.item(entry);
      if (lastRound[object] != rounds && spend(object)) {
        lastRound[object] = rounds;
        open = round.fetch(object);
      }
    }
    return open;
  }

  private boolean spend(int object) {
    long size = cache.sizeOf(object);
    if (size > bytesLeft) {
      return false;
    }
    bytesLeft -= size;
    return true;
  }
}
