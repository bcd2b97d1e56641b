package org.cachesim.internal.policy.prefetch;

import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;

/**
 * Fetches a page's heaviest successors, from a table that all caches share: Pal and Jain, "A Fast
 * and Efficient Hybrid Approach for Web Caching and Pre-Fetching To Enhance End User Experience
 * over Web Environment".
 *
 * <p>Their table has a cell for every two pages, and ours only for the steps taken. A reload is no
 * step here, since a page need not prefetch itself.
 */
record MarkovPrefetcher(
    Pages pages, Rankings successors, int count, float leastWeight, PageFetcher fetcher)
    implements Prefetcher {
  @Override
  public void predict(Request request, Round round) {
    int page = pages.of(request.object());
    if (page == Pages.NONE) {
      return;
    }
    fetcher.begin(Long.MAX_VALUE);
    int end = Math.min(successors.end(page), successors.start(page) + count);
    for (int rule = successors.start(page); rule < end; rule++) {
      if (successors.weight(rule) < leastWeight || !fetcher.fetch(successors.item(rule), round)) {
        return;
      }
    }
  }
}
