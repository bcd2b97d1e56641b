package org.cachesim.internal.model.usage.visit;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.support.file.Column;

/** Runs a model's forecast over the whole trace once, into a column that all caches read. */
record RecordedForecast(Recipe<? extends Forecast.Source> model)
    implements Recipe<Forecast.Source> {
  @Override
  public Forecast.Source build(Models models) {
    Forecast live = models.get(model).start();
    long requests = models.trace().requests();
    Column rows = models.workspace().scratch().column(requests, Integer.BYTES);
    for (long request = 0; request < requests; request++) {
      rows.putInt(request, live.after(request));
    }
    return () -> rows::getInt;
  }
}
