package org.cachesim.internal.model.classifier;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.model.classifier.feature.History;
import org.cachesim.internal.model.classifier.feature.Labels;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;

/** Scores a whole trace into a column of floats, and reports the rates on its measured part. */
record Scoring(ClassifierSpec spec) implements Recipe<Column> {
  /** Raise it whenever the same models would give the same trace other scores. */
  private static final int REVISION = 1;

  @Override
  public Column build(Models models) {
    TrainedClassifier trained = TrainedClassifier.of(models, spec);
    Column scores =
        models.kept(key(trained), Float.BYTES, column -> score(models, trained, column));
    Labels labels = Labels.of(models, trained.window());
    long complete = trained.window().completeWithin(models.trace(), models.trace().requests());
    Confusion.Tally tally = new Confusion.Tally();
    for (long request = models.trainingRequests(); request < complete; request++) {
      tally.add(labels.get(request), Score.isPositive(scores.getFloat(request)));
    }
    models.report(ClassifierRates.of(trained, tally.total()));
    return scores;
  }

  private List<Object> key(TrainedClassifier trained) {
    List<Object> key = new ArrayList<>(List.of("scores", REVISION, spec.name(), trained.window()));
    key.add(spec.features().features());
    for (TrainedClassifier.Stage stage : trained.stages()) {
      key.addAll(List.of(stage.start(), stage.end(), stage.fitted().checksum()));
    }
    return key;
  }

  private void score(Models models, TrainedClassifier trained, Column scores) {
    Trace trace = models.trace();
    Workspace workspace = models.workspace();
    History history = new History(trace, trained.window(), spec.features());
    Progress progress =
        new Progress(workspace.journal(), "Scoring with " + spec.name(), trace.requests());
    for (TrainedClassifier.Stage stage : trained.stages()) {
      new Batches(history, stage).scoreInto(scores, workspace.workers(), progress);
    }
  }
}
