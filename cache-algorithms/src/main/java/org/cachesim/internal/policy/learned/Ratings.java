package org.cachesim.internal.policy.learned;

import org.cachesim.internal.model.classifier.Scorer;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Request;

/** Each object's score as of its last request, which is what a prefetched object goes by too. */
final class Ratings {
  private final Scorer scorer;
  private final float[] scores;

  Ratings(Cache cache, Scorer scorer) {
    this.scorer = scorer;
    scores = new float[cache.objects()];
  }

  void update(Request request) {
    scores[request.object()] = scorer.score(request.index());
  }

  double probability(int object) {
    return Score.probability(scores[object]);
  }

  /** The class: 1 if the object is expected back within the window, else 0. */
  int classOf(int object) {
    return Score.isPositive(scores[object]) ? 1 : 0;
  }
}
