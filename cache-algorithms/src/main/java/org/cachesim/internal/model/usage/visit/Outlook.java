package org.cachesim.internal.model.usage.visit;

import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.trace.Trace;

/**
 * A mined model as one cache sees it: a table, and the row of it that applies after each request.
 * The table of a refreshed model changes while the forecast takes a request.
 */
public record Outlook(Rankings rows, Forecast forecast) {
  /** A model with no rows. */
  public static final Source NONE = fixed(Rankings.EMPTY, () -> request -> Forecast.NOTHING);

  /** Makes each cache's outlook. Threads may share it. */
  public interface Source {
    /** One that stands before the first request. */
    Outlook start(RankingsEditor.Watcher watcher);

    default Outlook start() {
      return start(RankingsEditor.Watcher.NONE);
    }
  }

  /** That of a model that is mined once. */
  public static Source fixed(Rankings rows, Forecast.Source forecasts) {
    return watcher -> new Outlook(rows, forecasts.start());
  }

  /** The same for a table that has a row for each object. */
  public static Source byObject(Rankings rows, Trace trace) {
    return fixed(rows, () -> trace::object);
  }
}
