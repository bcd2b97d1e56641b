package org.cachesim.internal.model.usage.topic;

/**
 * Huang and others' similarity step: each user's topics become the average of all users' topics,
 * weighted by cosine similarity. With U the rows of counts at unit length, the similarities are U
 * U', so the step is U (U' P) rescaled, and no table of users by users is ever built.
 */
final class UserSimilarity {
  private final ViewCounts counts;
  private final double[] lengths;
  private final TopicTable byPage;

  UserSimilarity(ViewCounts counts, int topics) {
    this.counts = counts;
    byPage = new TopicTable(counts.pages(), topics);
    lengths = new double[counts.users()];
    for (int user = 0; user < counts.users(); user++) {
      double squares = 0;
      for (long cell = counts.start(user); cell < counts.end(user); cell++) {
        squares += counts.count(cell) * counts.count(cell);
      }
      lengths[user] = StrictMath.sqrt(squares);
    }
  }

  /** Replaces P(topic | user) by its average over similar users. */
  void average(TopicTable topicGivenUser) {
    byPage.clear();
    for (int user = 0; user < counts.users(); user++) {
      for (long cell = counts.start(user); cell < counts.end(user); cell++) {
        byPage.addRow(counts.page(cell), counts.count(cell) / lengths[user], topicGivenUser, user);
      }
    }
    topicGivenUser.clear();
    for (int user = 0; user < counts.users(); user++) {
      for (long cell = counts.start(user); cell < counts.end(user); cell++) {
        topicGivenUser.addRow(user, counts.count(cell) / lengths[user], byPage, counts.page(cell));
      }
    }
    topicGivenUser.normaliseRows();
  }
}
