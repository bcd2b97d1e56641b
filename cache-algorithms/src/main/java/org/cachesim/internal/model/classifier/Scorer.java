package org.cachesim.internal.model.classifier;

import java.util.function.Supplier;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.support.file.Column;

/** Gives one cache the {@link Score} of each request. */
public interface Scorer {
  /** Call it once for every request of the trace, in order. It allocates nothing. */
  float score(long request);

  /** Trains the classifier, and gives a thread-safe maker of scorers for the models' mode. */
  static Supplier<Scorer> prepare(Models models, ClassifierSpec spec) {
    if (models.mode() != Models.Mode.SHARED) {
      TrainedClassifier trained = TrainedClassifier.of(models, spec);
      return () -> new LiveScorer(models.trace(), trained);
    }
    Column scores = models.get(new Scoring(spec));
    return () -> scores::getFloat;
  }
}
