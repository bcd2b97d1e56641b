package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.refresh.Miner;
import org.cachesim.internal.model.usage.refresh.Past;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.trace.Trace;

/** Keeps a fit of PLSA up to date. Its rows are the topics' likeliest pages. */
final class TopicMiner implements Miner {
  record Settings(TopicMining mining, int top) implements Miner.Kind {
    @Override
    public String name() {
      return mining.policy() + ":topics=" + mining.topics() + ":top=" + top;
    }

    @Override
    public TopicMiner start(Past past, RankingsEditor rows, Models models) {
      return new TopicMiner(this, past, rows, models);
    }
  }

  private final Trace trace;
  private final Past past;
  private final RankingsEditor rows;
  private final OnlinePlsa plsa;
  private final TopPages[] topPages;
  private final TopicForecast forecast;

  private TopicMiner(Settings settings, Past past, RankingsEditor rows, Models models) {
    this.past = past;
    this.rows = rows;
    trace = models.trace();
    plsa = new OnlinePlsa(settings.mining(), trace.users(), models.seed());
    topPages = new TopPages[plsa.count()];
    Arrays.setAll(topPages, topic -> new TopPages(plsa.pages(), topic, settings.top()));
    forecast = new TopicForecast(trace, plsa, past.visits());
  }

  @Override
  public int learn(long request) {
    if (past.isPage(trace.object(request))) {
      plsa.count(trace.user(request), trace.object(request), 1);
    }
    return forecast.after(request);
  }

  @Override
  public void forget(long request) {
    if (past.wasView(request)) {
      plsa.count(trace.user(request), trace.object(request), -1);
    }
  }

  @Override
  public void publish() {
    if (!plsa.refit()) {
      return;
    }
    plsa.pages()
        .forEachChanged(
            page -> {
              for (TopPages top : topPages) {
                top.consider(page);
              }
            });
    for (TopPages top : topPages) {
      top.publish(rows);
    }
  }
}
