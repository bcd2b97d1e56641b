package org.cachesim.internal.model.classifier.base;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A confusion matrix and its rates. A rate is null where no row bears on it. */
public record Confusion(
    long truePositives, long falseNegatives, long falsePositives, long trueNegatives)
    implements Serializable {
  /** Adds up a matrix one row at a time. */
  public static final class Tally {
    private final long[] counts = new long[4];

    public void add(boolean label, boolean predicted) {
      counts[(label ? 0 : 2) + (predicted ? 0 : 1)]++;
    }

    public Confusion total() {
      return new Confusion(counts[0], counts[1], counts[2], counts[3]);
    }
  }

  /** How a model does on these rows. */
  public static Confusion of(Model model, Rows rows) {
    Classifier classifier = model.classifier();
    Tally tally = new Tally();
    for (int i = 0; i < rows.size(); i++) {
      tally.add(rows.label(i), Score.isPositive(classifier.score(rows.row(i))));
    }
    return tally.total();
  }

  public long rows() {
    return truePositives + falseNegatives + falsePositives + trueNegatives;
  }

  /** The correct classification rate. */
  public @Nullable Double ccr() {
    return ratio(truePositives + trueNegatives, rows());
  }

  /** The true positive rate. */
  public @Nullable Double tpr() {
    return ratio(truePositives, truePositives + falseNegatives);
  }

  /** The true negative rate. */
  public @Nullable Double tnr() {
    return ratio(trueNegatives, trueNegatives + falsePositives);
  }

  /** The geometric mean of the true positive and true negative rates. */
  public @Nullable Double gmean() {
    Double tpr = tpr();
    Double tnr = tnr();
    return tpr == null || tnr == null ? null : Math.sqrt(tpr * tnr);
  }

  /** A rate for people to read. */
  public static String show(@Nullable Double rate) {
    return rate == null ? "n/a" : String.format(Locale.ROOT, "%.3f", rate);
  }

  private static @Nullable Double ratio(long part, long whole) {
    return whole == 0 ? null : (double) part / whole;
  }
}
