package org.cachesim.internal.policy.prefetch;

import org.cachesim.internal.model.usage.cluster.ClusterWalk;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;

/**
 * Fetches the rest of a requested page's cluster, nearest first, as far as the cluster fits the
 * room: Baskaran, Kalaiarasan and Sasi Nachimuthu, "Study of Combined Web Pre-fetching with Web
 * Caching Based on Machine Learning Technique".
 *
 * <p>Unlike the paper, we stop at a number of pages, since one cluster can hold a whole site.
 */
final class ClusterPrefetcher implements Prefetcher {
  private final Forecast members;
  private final ClusterWalk walk;
  private final long roomBytes;
  private final PageFetcher fetcher;
  private int member = Forecast.NOTHING;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private int preloaded;

  ClusterPrefetcher(Outlook graphs, int count, long roomBytes, PageFetcher fetcher) {
    members = graphs.forecast();
    this.roomBytes = roomBytes;
    this.fetcher = fetcher;
    walk = new ClusterWalk(graphs.rows(), 1 + count);
  }

  @Override
  public void onRequest(Request request) {
    member = members.after(request.index());
    fetcher.follow(request);
  }

  @Override
  public void predict(Request request, Round round) {
    if (member == Forecast.NOTHING) {
      return;
    }
    fetcher.begin(request.size() > roomBytes ? roomBytes : roomBytes - request.size());
    int found = walk.from(member);
    if (round instanceof Preloading state) {
      for (int rank = 1; rank < found; rank++) {
        preloaded += state.preload(walk.object(rank));
      }
    }
    for (int rank = 1; rank < found; rank++) {
      if (!fetcher.fetch(walk.object(rank), round)) {
        return;
      }
    }
  }
}
