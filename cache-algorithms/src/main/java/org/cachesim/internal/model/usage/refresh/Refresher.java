package org.cachesim.internal.model.usage.refresh;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.trace.Trace;

/**
 * Feeds a miner, and has it publish on schedule. Periods count from the first request, and anew
 * from the end of the training part, which is always a refresh. So the first measured request meets
 * the model of the training part, and a period without requests costs nothing.
 */
final class Refresher implements Forecast {
  private final Trace trace;
  private final long trainingRequests;
  private final long periodMicros;
  private final long lookbackMicros;
  private final Past past;
  private final RankingsEditor rows;
  private final Miner miner;
  private long lastMicros;
  private long refreshes;

  Refresher(
      Miner.Kind kind,
      VisitRule visits,
      Refresh refresh,
      Models models,
      RankingsEditor.Watcher watcher) {
    trace = models.trace();
    trainingRequests = models.trainingRequests();
    periodMicros = Refresh.micros(refresh.period());
    lookbackMicros = Refresh.micros(refresh.lookback());
    past = new Past(models, visits, refresh.lookback().isPresent());
    rows = new RankingsEditor(watcher);
    miner = kind.start(past, rows, models);
  }

  Outlook outlook() {
    return new Outlook(rows.rankings(), this);
  }

  long refreshes() {
    return refreshes;
  }

  long views() {
    return past.views();
  }

  @Override
  public int after(long request) {
    long now = trace.timeMicros(request);
    if (request == 0) {
      lastMicros = now;
    } else if (request == trainingRequests) {
      lastMicros = trace.timeMicros(request - 1);
      refresh(request, now);
    } else if (now - lastMicros >= periodMicros) {
      refresh(request, now);
    }
    past.add(request);
    return miner.learn(request);
  }

  private void refresh(long request, long now) {
    lastMicros = now - (now - lastMicros) % periodMicros;
    while (past.first() < request && lastMicros - trace.timeMicros(past.first()) > lookbackMicros) {
      miner.forget(past.first());
      past.dropOldest();
    }
    miner.publish();
    refreshes++;
  }
}
