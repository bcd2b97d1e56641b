package org.cachesim.internal.model.usage.visit;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;

/** Follows a trace for one cache, and says after each request what its user is expected to do. */
public interface Forecast {
  /** The model has nothing to say. */
  int NOTHING = -1;

  /**
   * Takes the next request, reading nothing later, and gives a row of the model's own table or
   * {@link #NOTHING}. Call it for every request in turn.
   */
  int after(long request);

  /** A mined model that forecasts. Threads may share it. */
  interface Source {
    /** A forecast that stands before the first request. */
    Forecast start();
  }

  /** A model's forecasts, worked out beforehand or as requests arrive, as the mode says. */
  static Source of(Recipe<? extends Source> model, Models models) {
    return models.mode() == Models.Mode.SHARED
        ? models.get(new RecordedForecast(model))
        : models.get(model);
  }
}
