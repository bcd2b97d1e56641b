package org.cachesim.internal.model.classifier.comparison;

import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.ClassifierSpec;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.feature.Example;
import org.cachesim.internal.model.classifier.feature.Examples;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.model.classifier.feature.Window;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;

/** The rows that every classifier of a contest trains on and is tested on, scaled by the former. */
record DataSet(Window window, Scaling scaling, Rows training, Rows test) {
  /** Beyond this, a sample gives the rates to a tenth of a point. */
  private static final int MOST_TEST_ROWS = 200_000;

  static DataSet draw(Models models, ContestSettings settings) {
    Trace trace = models.trace();
    ClassifierSpec spec = settings.common();
    long leading = models.trainingRequests();
    Window window = Window.of(trace, leading, spec.window());
    Examples examples = new Examples(models, window, spec.features());
    long complete = window.completeWithin(trace, trace.requests());
    List<Example> training;
    List<Example> test;
    if (settings.split() == Split.TIME) {
      training =
          examples.sample(0, window.trainingRows(trace, leading), spec.rows(), models.seed());
      test = examples.sample(leading, complete, MOST_TEST_ROWS, models.seed());
    } else {
      long share = Math.round(complete * ((double) leading / trace.requests()));
      int trainingRows = (int) Math.min(share, spec.rows());
      int testRows = (int) Math.min(complete - share, MOST_TEST_ROWS);
      List<Example> all = examples.sample(0, complete, trainingRows + testRows, models.seed());
      training = all.subList(0, trainingRows);
      test = all.subList(trainingRows, all.size());
    }
    if (training.isEmpty() || test.isEmpty()) {
      throw new BadInputException(
          "there are no rows to "
              + (training.isEmpty() ? "learn from" : "test on")
              + ": the window of "
              + Human.count(trace.requests() - complete)
              + " of the log's "
              + Human.count(trace.requests(), "request")
              + " reaches past its end. Make window shorter, or training "
              + (training.isEmpty() ? "longer." : "shorter."));
    }
    Scaling scaling = Scaling.fit(spec.scale(), training);
    return new DataSet(window, scaling, scaling.apply(training), scaling.apply(test));
  }
}
