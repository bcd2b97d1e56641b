package org.cachesim.internal.policy.prefetch;

import org.cachesim.internal.model.usage.sparse.IntSet;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;

/** Turns the predicted pages of a round into fetches, within a budget and each object once. */
final class PageFetcher {
  private final Cache cache;
  private final Rankings embedded;
  private final Forecast embedding;
  private final IntSet named = new IntSet();
  private long bytesLeft;

  PageFetcher(Cache cache, Outlook embedded) {
    this.cache = cache;
    this.embedded = embedded.rows();
    embedding = embedded.forecast();
  }

  /** Hears of every request. */
  void follow(Request request) {
    embedding.after(request.index());
  }

  /** Begins a round whose objects, resident or not, may take up this many bytes. */
  void begin(long budget) {
    named.clear();
    bytesLeft = budget;
  }

  /** Fetches a page, unless it is over the budget, and what it embeds. False ends the round. */
  boolean fetch(int page, Prefetcher.Round round) {
    if (!spend(page)) {
      return true;
    }
    boolean open = round.fetch(page);
    for (int entry = embedded.start(page); open && entry < embedded.end(page); entry++) {
      int object = embedded.item(entry);
      // What is over the budget now stays so for the round.
      if (named.add(object) && spend(object)) {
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
