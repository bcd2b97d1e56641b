package org.cachesim.internal.learn;

import org.cachesim.internal.model.Models;

/** Gives one cache the {@link Score} of each request. */
public interface Scorer {
  /** Call it once for every request of the trace, in order. It allocates nothing. */
  float score(long request);

  /** A scorer for one cache, which works in the models' {@link Models.Mode}. */
  static Scorer of(Models models, ClassifierSpec spec) {
    return switch (models.mode()) {
      case SHARED -> models.get(new Scoring(spec))::getFloat;
      case LIVE -> new LiveScorer(models.trace(), TrainedClassifier.of(models, spec));
    };
  }
}
