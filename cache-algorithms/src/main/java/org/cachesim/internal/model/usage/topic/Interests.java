package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;

/** The topics of the training part. Threads may share it. */
public final class Interests implements Topics {
  private final Pages pages;
  private final TopicTable pageGivenTopic;
  private final TopicTable topicShares;
  private final int[] fittedTopics;

  Interests(Pages pages, Plsa plsa) {
    this.pages = pages;
    pageGivenTopic = plsa.pageGivenTopic();
    topicShares = plsa.topicGivenUser().columnSums();
    topicShares.normaliseRows();
    fittedTopics = new int[plsa.topicGivenUser().rows()];
    Arrays.setAll(fittedTopics, plsa.topicGivenUser()::likeliest);
  }

  /** For each topic, the objects of this many of its likeliest pages, with P(page | topic). */
  Rankings topPages(int top) {
    Rankings.Builder rankings = new Rankings.Builder();
    for (int page = 0; page < pageGivenTopic.rows(); page++) {
      for (int topic = 0; topic < count(); topic++) {
        if ((float) pageGivenTopic.get(page, topic) > 0) {
          rankings.add(topic, pages.object(page), pageGivenTopic.get(page, topic));
        }
      }
    }
    return rankings.build(count(), top);
  }

  @Override
  public int count() {
    return pageGivenTopic.topics();
  }

  @Override
  public int likeliest(int user) {
    return user < fittedTopics.length ? fittedTopics[user] : Forecast.NOTHING;
  }

  @Override
  public int page(int object) {
    return pages.of(object);
  }

  @Override
  public void addPage(int page, TopicTable table, int row) {
    table.addRow(row, 1, pageGivenTopic, page);
  }

  @Override
  public TopicTable shares() {
    return topicShares;
  }
}
