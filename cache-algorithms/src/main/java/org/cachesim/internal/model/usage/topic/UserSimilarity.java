package org.cachesim.internal.model.usage.topic;

import org.cachesim.internal.support.thread.Workers;

/**
 * Huang and others' similarity step: each user's topics become the average of all users' topics,
 * weighted by cosine similarity. With U the rows of counts at unit length, the similarities are U
 * U', so the step is U (U' P) rescaled, and no table of users by users is ever built.
 */
final class UserSimilarity {
  private final ViewCounts byUser;
  private final ViewCounts byPage;
  private final Workers workers;
  private final double[] lengths;
  private final TopicTable pools;

  UserSimilarity(ViewCounts byUser, ViewCounts byPage, int topics, Workers workers) {
    this.byUser = byUser;
    this.byPage = byPage;
    this.workers = workers;
    pools = new TopicTable(byPage.rows(), topics);
    lengths = new double[byUser.rows()];
    for (int user = 0; user < byUser.rows(); user++) {
      double squares = 0;
      for (long cell = byUser.start(user); cell < byUser.end(user); cell++) {
        squares += byUser.count(cell) * byUser.count(cell);
      }
      lengths[user] = StrictMath.sqrt(squares);
    }
  }

  /** Replaces P(topic | user) by its average over similar users. */
  void average(TopicTable topicGivenUser) {
    byPage.forEachRow(
        workers,
        topicGivenUser,
        page -> {
          pools.clearRow(page);
          for (long cell = byPage.start(page); cell < byPage.end(page); cell++) {
            int user = byPage.column(cell);
            pools.addRow(page, byPage.count(cell) / lengths[user], topicGivenUser, user);
          }
        });
    byUser.forEachRow(
        workers,
        pools,
        user -> {
          topicGivenUser.clearRow(user);
          for (long cell = byUser.start(user); cell < byUser.end(user); cell++) {
            topicGivenUser.addRow(
                user, byUser.count(cell) / lengths[user], pools, byUser.column(cell));
          }
          topicGivenUser.normaliseRow(user);
        });
  }
}
