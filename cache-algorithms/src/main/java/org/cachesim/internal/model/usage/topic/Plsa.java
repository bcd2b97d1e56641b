package org.cachesim.internal.model.usage.topic;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Fits P(topic | user) and P(page | topic) by expectation maximisation: equations 11 to 15 of Huang
 * and others, "Mining Web Logs with PLSA Based Prediction Model to Improve Web Caching
 * Performance".
 *
 * <p>The posterior P(topic | user, page) is never stored. It is the product of the two tables over
 * P(page | user), so the E-step sums all but one factor and the M-step multiplies that one in.
 */
final class Plsa {
  private final ViewCounts counts;
  private final @Nullable UserSimilarity similarity;
  private final TopicTable topicGivenUser;
  private final TopicTable pageGivenTopic;
  private final TopicTable userFactors;
  private final TopicTable pageFactors;

  Plsa(ViewCounts counts, int topics, boolean bySimilarity, long seed) {
    this.counts = counts;
    similarity = bySimilarity ? new UserSimilarity(counts, topics) : null;
    topicGivenUser = new TopicTable(counts.users(), topics);
    pageGivenTopic = new TopicTable(counts.pages(), topics);
    userFactors = new TopicTable(counts.users(), topics);
    pageFactors = new TopicTable(counts.pages(), topics);
    Random random = new Random(seed);
    topicGivenUser.randomise(random);
    pageGivenTopic.randomise(random);
    topicGivenUser.normaliseRows();
    pageGivenTopic.normaliseColumns();
    expect();
  }

  /** A row for each user; all 0 for one who viewed no page. */
  TopicTable topicGivenUser() {
    return topicGivenUser;
  }

  /** A row for each page. */
  TopicTable pageGivenTopic() {
    return pageGivenTopic;
  }

  /** Takes one step, and gives the log-likelihood after it. */
  double step() {
    topicGivenUser.multiply(userFactors);
    topicGivenUser.normaliseRows();
    pageGivenTopic.multiply(pageFactors);
    pageGivenTopic.normaliseColumns();
    if (similarity != null) {
      similarity.average(topicGivenUser);
    }
    return expect();
  }

  private double expect() {
    userFactors.clear();
    pageFactors.clear();
    double logLikelihood = 0;
    for (int user = 0; user < counts.users(); user++) {
      for (long cell = counts.start(user); cell < counts.end(user); cell++) {
        int page = counts.page(cell);
        double pageGivenUser = topicGivenUser.dot(user, pageGivenTopic, page);
        double factor = counts.count(cell) / pageGivenUser;
        userFactors.addRow(user, factor, pageGivenTopic, page);
        pageFactors.addRow(page, factor, topicGivenUser, user);
        logLikelihood += counts.count(cell) * StrictMath.log(pageGivenUser);
      }
    }
    return logLikelihood;
  }
}
