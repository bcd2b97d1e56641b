package org.cachesim.internal.model.classifier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.classifier.feature.Example;
import org.cachesim.internal.model.classifier.feature.Examples;
import org.cachesim.internal.model.classifier.feature.Window;
import org.cachesim.internal.model.classifier.svm.SvmModel;
import org.cachesim.internal.model.classifier.svm.Tuning;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;

/** Trains a classifier on a sample of the training part, then again as often as it asks. */
record Training(ClassifierSpec spec) implements Recipe<TrainedClassifier> {
  /** All the models are held at once. */
  private static final int MOST_REFITS = 1_000;

  @Override
  public TrainedClassifier build(Models models) {
    Trace trace = models.trace();
    Window window = Window.of(trace, models.trainingRequests(), spec.window());
    long complete =
        models.mayLackTraining()
            ? window.completeWithin(trace, models.trainingRequests())
            : window.trainingRows(trace, models.trainingRequests());
    List<Long> ends = stageEnds(models);
    Trainer trainer = new Trainer(models, spec);
    List<Example> sample =
        new Examples(models, window, spec.features())
            .sample(0, complete, trainer.examplesWanted(), models.seed());
    List<TrainedClassifier.Stage> stages = new ArrayList<>();
    stages.add(new TrainedClassifier.Stage(0, ends.get(0), trainer.fit(sample, spec.tuning())));
    if (ends.size() > 1) {
      addRefits(models, window, trainer, ends, stages);
    }
    int rows = Math.min(spec.rows(), sample.size());
    return new TrainedClassifier(spec, window, rows, List.copyOf(stages));
  }

  /** Where each model's turn ends. A period in which nothing is requested needs no model. */
  private List<Long> stageEnds(Models models) {
    Trace trace = models.trace();
    if (spec.retrain().isEmpty()) {
      return List.of(trace.requests());
    }
    models.needWholeTrace("retrain");
    if (trace.requests() == 0) {
      return List.of(0L);
    }
    long period = TimeUnit.MICROSECONDS.convert(spec.retrain().get());
    long origin = trace.timeMicros(Math.max(0, models.trainingRequests() - 1));
    List<Long> ends = new ArrayList<>(List.of(trace.firstRequestFrom(origin + period)));
    for (long end = ends.get(0); end < trace.requests(); ends.add(end)) {
      if (ends.size() > MOST_REFITS) {
        throw new BadInputException(
            "the classifier would be trained again more than "
                + Human.count(MOST_REFITS)
                + " times on this trace. Make retrain longer.");
      }
      long now = trace.timeMicros(end);
      end = trace.firstRequestFrom(now - (now - origin) % period + period);
    }
    return ends;
  }

  /** Fits each later model to the newest rows whose labels are known when its turn starts. */
  private void addRefits(
      Models models,
      Window window,
      Trainer trainer,
      List<Long> ends,
      List<TrainedClassifier.Stage> stages) {
    Examples examples = new Examples(models, window, spec.features());
    Progress progress =
        new Progress(models.workspace().journal(), "Training " + spec.name(), ends.size() - 1);
    Deque<Example> newest = new ArrayDeque<>();
    Tuning tuning = spec.tuning();
    long next = 0;
    for (long end : ends.subList(1, ends.size())) {
      TrainedClassifier.Stage last = stages.get(stages.size() - 1);
      if (last.fitted().model() instanceof SvmModel svm) {
        tuning = tuning.fixed(svm.c(), svm.gamma());
      }
      long complete = window.completeWithin(models.trace(), last.end());
      for (next = Math.max(next, complete - trainer.examplesWanted()); next < complete; next++) {
        if (newest.size() == trainer.examplesWanted()) {
          newest.removeFirst();
        }
        newest.addLast(examples.at(next));
      }
      List<Example> shuffled = new ArrayList<>(newest);
      Collections.shuffle(shuffled, new Random(models.seed()));
      stages.add(new TrainedClassifier.Stage(last.end(), end, trainer.fit(shuffled, tuning)));
      progress.advance(1);
    }
  }
}
