package org.cachesim.internal.model.usage.topic;

import java.util.Random;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Fits P(topic | user) and P(page | topic) by expectation maximisation: equations 11 to 15 of Huang
 * and others, "Mining Web Logs with PLSA Based Prediction Model to Improve Web Caching
 * Performance".
 *
 * <p>The posterior P(topic | user, page) is never stored. It is the product of the two tables over
 * P(page | user), so the E-step sums all but one factor and the M-step multiplies that one in.
 *
 * <p>The E-step goes through the counts once by user and once by page. Each row's sums then have
 * one writer and a fixed order, so any number of threads gives the same bits.
 */
final class Plsa {
  private final Workers workers;
  private final ViewCounts byUser;
  private final ViewCounts byPage;
  private final @Nullable UserSimilarity similarity;
  private final TopicTable topicGivenUser;
  private final TopicTable pageGivenTopic;
  private final TopicTable userFactors;
  private final TopicTable pageFactors;

  /** Each cell's term of the log-likelihood, as the bits of a double. */
  private final Column terms;

  Plsa(ViewCounts counts, int topics, boolean bySimilarity, long seed, Workspace workspace) {
    workers = workspace.workers();
    byUser = counts;
    byPage = counts.transposed(workspace.scratch());
    terms = workspace.scratch().column(counts.cells(), Long.BYTES);
    similarity = bySimilarity ? new UserSimilarity(byUser, byPage, topics, workers) : null;
    topicGivenUser = new TopicTable(byUser.rows(), topics);
    pageGivenTopic = new TopicTable(byPage.rows(), topics);
    userFactors = new TopicTable(byUser.rows(), topics);
    pageFactors = new TopicTable(byPage.rows(), topics);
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
    byUser.forEachRow(
        workers,
        user -> {
          topicGivenUser.multiplyRow(user, userFactors);
          topicGivenUser.normaliseRow(user);
        });
    byPage.forEachRow(workers, page -> pageGivenTopic.multiplyRow(page, pageFactors));
    TopicTable sums = pageGivenTopic.columnSums();
    byPage.forEachRow(workers, page -> pageGivenTopic.divideRow(page, sums));
    if (similarity != null) {
      similarity.average(topicGivenUser);
    }
    return expect();
  }

  private double expect() {
    byUser.forEachRow(workers, pageGivenTopic, this::expectUser);
    byPage.forEachRow(workers, topicGivenUser, this::expectPage);
    double logLikelihood = 0;
    for (long cell = 0; cell < byUser.cells(); cell++) {
      logLikelihood += Double.longBitsToDouble(terms.getLong(cell));
    }
    return logLikelihood;
  }

  private void expectUser(int user) {
    userFactors.clearRow(user);
    for (long cell = byUser.start(user); cell < byUser.end(user); cell++) {
      int page = byUser.column(cell);
      double pageGivenUser = topicGivenUser.dot(user, pageGivenTopic, page);
      userFactors.addRow(user, byUser.count(cell) / pageGivenUser, pageGivenTopic, page);
      terms.putLong(
          cell, Double.doubleToRawLongBits(byUser.count(cell) * StrictMath.log(pageGivenUser)));
    }
  }

  private void expectPage(int page) {
    pageFactors.clearRow(page);
    for (long cell = byPage.start(page); cell < byPage.end(page); cell++) {
      int user = byPage.column(cell);
      double pageGivenUser = topicGivenUser.dot(user, pageGivenTopic, page);
      pageFactors.addRow(page, byPage.count(cell) / pageGivenUser, topicGivenUser, user);
    }
  }
}
