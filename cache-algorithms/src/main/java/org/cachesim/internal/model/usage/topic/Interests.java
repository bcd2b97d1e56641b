package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.VisitClock;
import org.cachesim.internal.trace.Trace;

/**
 * Forecasts each user's likeliest topic. A user of the training part keeps the one fitted there.
 * Any other is folded in: EM on the pages of the visit so far, with P(page | topic) held fixed.
 */
public final class Interests implements Forecast.Source {
  /** Folding in looks at no more pages than this, so that a crawler's visit takes linear time. */
  private static final int RECENT_PAGES = 16;

  private static final int FOLDING_STEPS = 8;

  private final Trace trace;
  private final Pages pages;
  private final TopicTable pageGivenTopic;
  private final TopicTable topicShares;
  private final int[] fittedTopics;

  Interests(Trace trace, Pages pages, Plsa plsa) {
    this.trace = trace;
    this.pages = pages;
    pageGivenTopic = plsa.pageGivenTopic();
    topicShares = plsa.topicGivenUser().columnSums();
    topicShares.normaliseRows();
    fittedTopics = new int[plsa.topicGivenUser().rows()];
    Arrays.setAll(fittedTopics, plsa.topicGivenUser()::likeliest);
  }

  /** For each topic, this many of its likeliest pages, with P(page | topic). */
  public Rankings topPages(int top) {
    Rankings.Builder rankings = new Rankings.Builder();
    for (int page = 0; page < pageGivenTopic.rows(); page++) {
      for (int topic = 0; topic < pageGivenTopic.topics(); topic++) {
        if ((float) pageGivenTopic.get(page, topic) > 0) {
          rankings.add(topic, page, pageGivenTopic.get(page, topic));
        }
      }
    }
    return rankings.build(pageGivenTopic.topics(), top);
  }

  @Override
  public Forecast start() {
    return new Following();
  }

  private final class Following implements Forecast {
    private final VisitClock clock = new VisitClock(trace);
    private final int[] topics = new int[trace.users()];
    private final int[] recentCounts = new int[trace.users()];

    /** Each user's latest pages of this visit, the newest first. */
    private final int[][] recentPages = new int[RECENT_PAGES][trace.users()];

    private final TopicTable mixture = new TopicTable(1, pageGivenTopic.topics());
    private final TopicTable factors = new TopicTable(1, pageGivenTopic.topics());

    @Override
    public int after(long request) {
      int user = trace.user(request);
      if (user < fittedTopics.length && fittedTopics[user] != NOTHING) {
        return fittedTopics[user];
      }
      if (clock.advance(request)) {
        topics[user] = NOTHING;
        recentCounts[user] = 0;
      }
      int page = pages.of(trace.object(request));
      if (page != Pages.NONE) {
        remember(user, page);
        topics[user] = foldIn(user);
      }
      return topics[user];
    }

    private void remember(int user, int page) {
      recentCounts[user] = Math.min(RECENT_PAGES, recentCounts[user] + 1);
      for (int age = recentCounts[user] - 1; age > 0; age--) {
        recentPages[age][user] = recentPages[age - 1][user];
      }
      recentPages[0][user] = page;
    }

    private int foldIn(int user) {
      mixture.clear();
      mixture.addRow(0, 1, topicShares, 0);
      for (int step = 0; step < FOLDING_STEPS; step++) {
        factors.clear();
        for (int age = 0; age < recentCounts[user]; age++) {
          int page = recentPages[age][user];
          factors.addRow(0, 1 / mixture.dot(0, pageGivenTopic, page), pageGivenTopic, page);
        }
        mixture.multiply(factors);
        mixture.normaliseRows();
      }
      return mixture.likeliest(0);
    }
  }
}
