package org.cachesim.internal.model.classifier.svm;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import libsvm.svm_node;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;
import org.jspecify.annotations.Nullable;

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
    KernelTable table = rows.size() <= KernelTable.MOST_ROWS ? new KernelTable(rows) : null;
    // A large C takes longest: start with it. A table holds one gamma at a time.
    Map<Double, List<Integer>> turns =
        IntStream.iterate(points.size() - 1, point -> point >= 0, point -> point - 1)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    point -> table == null ? 0 : points.get(point).gamma(),
                    TreeMap::new,
                    Collectors.toList()));
    turns.forEach(
        (gamma, turn) -> {
          if (table != null) {
            table.fill(gamma);
          }
          workers.forEach(
              turn.size() * count,
              job -> {
                int point = turn.get(job / count);
                holdOut(job % count, points.get(point), table, decisions[point]);
                progress.advance(1);
              });
        });
    return decisions;
  }

  private void holdOut(
      int fold, Tuning.Point point, @Nullable KernelTable table, double[] decisions) {
    IntPredicate trains = i -> foldOf[i] != fold;
    svm_node[][] kernels =
        table == null
            ? null
            : IntStream.range(0, rows.size())
                .filter(trains)
                .mapToObj(table::row)
                .toArray(svm_node[][]::new);
    Expansion expansion = Libsvm.train(rows.where(trains), kernels, point, criterion);
    Decision decision = new DoubleKernel(expansion).decision();
    for (int i = 0; i < foldOf.length; i++) {
      if (foldOf[i] == fold) {
        decisions[i] = decision.value(rows.row(i));
      }
    }
  }
}
