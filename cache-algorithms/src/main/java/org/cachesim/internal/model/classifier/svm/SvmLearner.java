package org.cachesim.internal.model.classifier.svm;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;

/**
 * Trains the classifier of Ali, Shamsuddin and Ismail, "Web Proxy Cache Content Classification
 * based on Support Vector Machine". The paper picks C and gamma by accuracy. By default we pick
 * them by G-mean and weight the classes, or the rarer class would hardly count.
 */
public record SvmLearner(Tuning tuning, Workers workers, Journal journal) {
  /** How many rows it would like beyond those that it trains on, to fit the sigmoid to. */
  public static final int SPARE_ROWS = 2_000;

  private static final int FEWEST_SPARE_ROWS = 500;
  private static final int SEARCH_FOLDS = 10;
  private static final int SIGMOID_FOLDS = 3;

  /**
   * Trains a model.
   *
   * @param rows of both classes, in random order
   * @param spare other rows like them; if they are too few, the sigmoid is cross-validated instead
   */
  public SvmModel fit(Rows rows, Rows spare) {
    Tuning.Point point = search(rows);
    Expansion expansion =
        Progress.during(
            journal, "Fitting the SVM", () -> Libsvm.train(rows, point, tuning.criterion()));
    return new SvmModel(point.c(), expansion, sigmoid(expansion, point, rows, spare));
  }

  private Tuning.Point search(Rows all) {
    List<Tuning.Point> points = tuning.points();
    if (points.size() == 1) {
      return points.get(0);
    }
    Rows rows = all.where(i -> i < tuning.searchRows());
    double[][] decisions =
        new Folds(rows, SEARCH_FOLDS, tuning.criterion()).decisions(points, workers, journal);
    int best = 0;
    for (int point = 1; point < points.size(); point++) {
      if (merit(decisions[point], rows) > merit(decisions[best], rows)) {
        best = point;
      }
    }
    return points.get(best);
  }

  private double merit(double[] decisions, Rows rows) {
    Confusion.Tally tally = new Confusion.Tally();
    for (int i = 0; i < decisions.length; i++) {
      tally.add(rows.label(i), decisions[i] > 0);
    }
    Confusion total = tally.total();
    return Objects.requireNonNullElse(
        tuning.criterion() == Tuning.Criterion.GMEAN ? total.gmean() : total.ccr(), 0.0);
  }

  private Sigmoid sigmoid(Expansion expansion, Tuning.Point point, Rows rows, Rows spare) {
    if (spare.size() < FEWEST_SPARE_ROWS || !spare.hasBothClasses()) {
      Folds folds = new Folds(rows, SIGMOID_FOLDS, tuning.criterion());
      return Sigmoid.fit(folds.decisions(List.of(point), workers, journal)[0], rows);
    }
    Decision decision = new DoubleKernel(expansion.merged()).decision();
    double[] decisions = new double[spare.size()];
    Arrays.setAll(decisions, i -> decision.value(spare.row(i)));
    return Sigmoid.fit(decisions, spare);
  }
}
