package org.cachesim.internal.model.classifier;

import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.feature.Examples;
import org.cachesim.internal.model.classifier.feature.Window;

/**
 * A classifier trained on a trace: its first model, and those that {@code retrain} puts in its
 * place later.
 *
 * @param trainingRows the rows that the first model learnt from
 * @param stages each model with the first request that it scores, in order
 */
public record TrainedClassifier(
    ClassifierSpec spec, Window window, int trainingRows, List<Stage> stages) {
  /** A model, which scores the requests from {@code start} up to {@code end}. */
  public record Stage(long start, long end, Fitted fitted) {}

  /** Trains it, unless that has been done for these models or in an earlier run. */
  public static TrainedClassifier of(Models models, ClassifierSpec spec) {
    return models.get(new Training(spec));
  }

  /** The model that was fitted to the training part. */
  public Fitted first() {
    return stages.get(0).fitted();
  }

  /** Up to this many rows of the measured part in random order, scaled for the first model. */
  public Rows measuredRows(Models models, int count) {
    Examples examples = new Examples(models, window, spec.features());
    long end = models.trace().requests();
    return first()
        .scaling()
        .apply(examples.sample(models.trainingRequests(), end, count, models.seed()));
  }
}
