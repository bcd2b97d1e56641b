package org.cachesim.internal.model.classifier;

import java.util.Arrays;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.feature.History;
import org.cachesim.internal.trace.Trace;

/** Works out features and score as each request arrives, as a proxy would. */
final class LiveScorer implements Scorer {
  private final History history;
  private final TrainedClassifier.Stage[] stages;
  private final Classifier[] classifiers;
  private final float[] row;
  private int stage;

  LiveScorer(Trace trace, TrainedClassifier trained) {
    history = new History(trace, trained.window(), trained.spec().features());
    stages = trained.stages().toArray(TrainedClassifier.Stage[]::new);
    classifiers = new Classifier[stages.length];
    Arrays.setAll(classifiers, i -> stages[i].fitted().model().classifier());
    row = new float[trained.first().scaling().width()];
  }

  @Override
  public float score(long request) {
    if (request == stages[stage].end() && stage + 1 < stages.length) {
      stage++;
    }
    stages[stage].fitted().scaling().apply(history.advance(request), row, 0);
    return classifiers[stage].score(row);
  }
}
