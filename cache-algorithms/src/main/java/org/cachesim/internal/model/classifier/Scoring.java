package org.cachesim.internal.model.classifier;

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
  @Override
  public Column build(Models models) {
    TrainedClassifier trained = TrainedClassifier.of(models, spec);
    Column scores = scores(models, trained);
    Labels labels = Labels.of(models, trained.window());
    long complete = trained.window().completeWithin(models.trace(), models.trace().requests());
    Confusion.Tally tally = new Confusion.Tally();
    for (long request = models.trainingRequests(); request < complete; request++) {
      tally.add(labels.get(request), Score.isPositive(scores.getFloat(request)));
    }
    models.report(ClassifierRates.of(trained, tally.total()));
    return scores;
  }

  private Column scores(Models models, TrainedClassifier trained) {
    Trace trace = models.trace();
    Workspace workspace = models.workspace();
    Column scores = workspace.scratch().column(trace.requests(), Float.BYTES);
    History history = new History(trace, trained.window(), spec.features());
    Progress progress =
        new Progress(workspace.journal(), "Scoring with " + spec.name(), trace.requests());
    for (TrainedClassifier.Stage stage : trained.stages()) {
      new Batches(history, stage).scoreInto(scores, workspace.workers(), progress);
    }
    return scores;
  }
}
