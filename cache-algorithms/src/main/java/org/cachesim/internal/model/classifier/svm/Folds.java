package org.cachesim.internal.model.classifier.svm;

import java.util.List;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;

/** Cross-validation. Each class is dealt out to the folds in turn, so the rows must be shuffled. */
final class Folds {
  private final Rows rows;
  private final Tuning.Criterion criterion;
  private final int count;
  private final int[] foldOf;

  Folds(Rows rows, int most, Tuning.Criterion criterion) {
    this.criterion = criterion;
    this.rows = rows;
    count = Math.min(most, rows.size());
    foldOf = new int[rows.size()];
    int nextPositive = 0;
    int nextNegative = rows.positives();
    for (int i = 0; i < foldOf.length; i++) {
      foldOf[i] = (rows.label(i) ? nextPositive++ : nextNegative++) % count;
    }
  }

  /** For each point, each row's decision value from a model trained on the other folds. */
  double[][] decisions(List<Tuning.Point> points, Workers workers, Journal journal) {
    double[][] decisions = new double[points.size()][rows.size()];
    int jobs = points.size() * count;
    Progress progress = new Progress(journal, "Cross-validating the SVM", jobs);
    workers.forEach(
        jobs,
        job -> {
          int point = points.size() - 1 - job / count; // A large C takes longest: start with it.
          holdOut(job % count, points.get(point), decisions[point]);
          progress.advance(1);
        });
    return decisions;
  }

  private void holdOut(int fold, Tuning.Point point, double[] decisions) {
    Expansion expansion = Libsvm.train(rows.where(i -> foldOf[i] != fold), point, criterion);
    Decision decision = new DoubleKernel(expansion).decision();
    for (int i = 0; i < foldOf.length; i++) {
      if (foldOf[i] == fold) {
        decisions[i] = decision.value(rows.row(i));
      }
    }
  }
}
