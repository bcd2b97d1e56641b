package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;

/**
 * {@link UserSimilarity} for one user at a time. Each page has a pool of its viewers' own topics,
 * which is kept up to date as those change.
 */
final class OnlineSimilarity {
  private final int topics;
  private final double[] change;
  private double[] pools = new double[0];

  OnlineSimilarity(int topics) {
    this.topics = topics;
    change = new double[topics];
  }

  long preload(int page) {
    return TopicTable.preload(pools, page, topics);
  }

  /** Hears that a user has more views of a page, or fewer. */
  void addViews(Viewer viewer, int page, int views) {
    if (pools.length <= page * topics) {
      pools = Arrays.copyOf(pools, TopicTable.cells(page + page / 2 + 16, topics));
    }
    for (int topic = 0; topic < topics; topic++) {
      pools[page * topics + topic] += views * viewer.pooled[topic];
    }
  }

  /**
   * Takes a user's mixture as the user's own, and replaces it by its average over similar users.
   */
  void average(Viewer viewer) {
    double squares = 0;
    for (int cell = 0; cell < viewer.cells; cell++) {
      squares += (double) viewer.views[cell] * viewer.views[cell];
    }
    double weight = 1 / StrictMath.sqrt(squares);
    double[] mixture = viewer.mixture;
    for (int topic = 0; topic < topics; topic++) {
      change[topic] = weight * mixture[topic] - viewer.pooled[topic];
      viewer.pooled[topic] = weight * mixture[topic];
      mixture[topic] = 0;
    }
    for (int cell = 0; cell < viewer.cells; cell++) {
      int pool = viewer.pages[cell] * topics;
      double views = viewer.views[cell];
      for (int topic = 0; topic < topics; topic++) {
        pools[pool + topic] += views * change[topic];
        mixture[topic] += views * pools[pool + topic];
      }
    }
    for (int topic = 0; topic < topics; topic++) {
      mixture[topic] =
          Math.max(0, mixture[topic]); // Sums that went up and down keep their rounding.
    }
    viewer.normaliseMixture();
  }
}
