package org.cachesim.internal.policy.prefetch;

import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;

/**
 * Fetches a page's heaviest successors: Pal and Jain, "A Fast and Efficient Hybrid Approach for Web
 * Caching and Pre-Fetching To Enhance End User Experience over Web Environment".
 *
 * <p>Their table has a cell for every two pages, and ours only for the steps taken. A reload is no
 * step here, since a page need not prefetch itself.
 */
final class MarkovPrefetcher implements Prefetcher {
  private final Rankings successors;
  private final Forecast rows;
  private final int count;
  private final float leastWeight;
  private final PageFetcher fetcher;
  private int row = Forecast.NOTHING;

  MarkovPrefetcher(Outlook outlook, int count, float leastWeight, PageFetcher fetcher) {
    successors = outlook.rows();
    rows = outlook.forecast();
    this.count = count;
    this.leastWeight = leastWeight;
    this.fetcher = fetcher;
  }

  @Override
  public void onRequest(Request request) {
    row = rows.after(request.index());
    fetcher.follow(request);
  }

  @Override
  public void predict(Request request, Round round) {
    if (row == Forecast.NOTHING) {
      return;
    }
    fetcher.begin(Long.MAX_VALUE);
    int end = Math.min(successors.end(row), successors.start(row) + count);
    for (int rule = successors.start(row); rule < end; rule++) {
      if (successors.weight(rule) < leastWeight || !fetcher.fetch(successors.item(rule), round)) {
        return;
      }
    }
  }
}
