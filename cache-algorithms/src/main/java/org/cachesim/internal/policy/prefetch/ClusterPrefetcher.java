package org.cachesim.internal.policy.prefetch;

import org.cachesim.internal.model.usage.cluster.ClusterWalk;
import org.cachesim.internal.model.usage.cluster.Clusters;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;

/**
 * Fetches the rest of a requested page's cluster, nearest first, as far as the cluster fits the
 * room: Baskaran, Kalaiarasan and Sasi Nachimuthu, "Study of Combined Web Pre-fetching with Web
 * Caching Based on Machine Learning Technique".
 *
 * <p>The paper builds new graphs every 30 minutes, and ours come from the training part. We also
 * stop at a number of pages, since one cluster can hold a whole site.
 */
final class ClusterPrefetcher implements Prefetcher {
  private final Clusters clusters;
  private final Forecast members;
  private final ClusterWalk walk;
  private final long roomBytes;
  private final PageFetcher fetcher;
  private int member = Forecast.NOTHING;

  ClusterPrefetcher(
      Clusters clusters, Forecast members, int count, long roomBytes, PageFetcher fetcher) {
    this.clusters = clusters;
    this.members = members;
    this.roomBytes = roomBytes;
    this.fetcher = fetcher;
    walk = new ClusterWalk(clusters, 1 + count);
  }

  @Override
  public void onRequest(Request request) {
    member = members.after(request.index());
  }

  @Override
  public void predict(Request request, Round round) {
    if (member == Forecast.NOTHING) {
      return;
    }
    fetcher.begin(request.size() > roomBytes ? roomBytes : roomBytes - request.size());
    int found = walk.from(member);
    for (int rank = 1; rank < found; rank++) {
      if (!fetcher.fetch(clusters.page(walk.member(rank)), round)) {
        return;
      }
    }
  }
}
