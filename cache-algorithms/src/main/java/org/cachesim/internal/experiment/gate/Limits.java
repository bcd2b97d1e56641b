package org.cachesim.internal.experiment.gate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.cachesim.internal.experiment.plan.Gate;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.file.JsonFile;

/**
 * Holds one cell's value to one limit. Values are compared as exact fractions, and equality holds.
 */
final class Limits {
  /** A gain on the baseline is worth a word once it passes this as well as the drop allowed. */
  private static final BigFraction CLEAR_GAIN = new BigFraction(1, 1000);

  /** The reason completes a sentence that starts with the metric and its value. */
  record Verdict(boolean holds, String reason) {}

  private final ExperimentResult result;
  private final BaselineFile baselineFile;
  private final Optional<Baseline> baseline;
  private final Set<CellResult> improved = new HashSet<>();

  Limits(ExperimentResult result, BaselineFile baselineFile, Optional<Baseline> baseline) {
    this.result = result;
    this.baselineFile = baselineFile;
    this.baseline = baseline;
  }

  /** A verdict for each limit, or a single failing one if the metric has no value. */
  List<Verdict> verdicts(List<Gate.Limit> limits, Metric metric, CellResult cell) {
    return exact(metric, cell)
        .map(value -> limits.stream().map(limit -> verdict(limit, metric, cell, value)).toList())
        .orElse(List.of(new Verdict(false, "has no value, since " + whyMissing(metric))));
  }

  /** How many of the cells seen so far are clearly better than in the baseline. */
  int improvedCells() {
    return improved.size();
  }

  /** Whether any of those cells has a policy that has changed since the baseline. */
  boolean improvedByRevision() {
    return improved.stream().anyMatch(cell -> baseline.orElseThrow().isRevised(cell));
  }

  private static String whyMissing(Metric metric) {
    return metric == Metric.LATENCY_SAVED_RATIO
        ? "the log has no durations"
        : "the policy has no prefetcher";
  }

  private Verdict verdict(Gate.Limit limit, Metric metric, CellResult cell, BigFraction value) {
    if (limit instanceof Gate.Minimum minimum) {
      boolean holds =
          isAsWritten(minimum, metric, cell) || value.compareTo(exact(minimum.value())) >= 0;
      return new Verdict(
          holds,
          (holds ? "meets" : "is below") + " the minimum " + minimum.value().toPlainString());
    }
    if (limit instanceof Gate.Maximum maximum) {
      boolean holds =
          isAsWritten(maximum, metric, cell) || value.compareTo(exact(maximum.value())) <= 0;
      return new Verdict(
          holds,
          (holds ? "is within" : "is above") + " the maximum " + maximum.value().toPlainString());
    }
    return limit instanceof Gate.MinimumGain gain
        ? gain(gain, metric, cell, value)
        : drop((Gate.MaximumDrop) limit, metric, cell, value);
  }

  /**
   * A limit that is copied from {@code results.json} is equal, though no decimal is exactly 1/3.
   */
  private static boolean isAsWritten(Gate.Limit limit, Metric metric, CellResult cell) {
    return JsonFile.decimal(cell.value(metric).orElseThrow()).compareTo(limit.value()) == 0;
  }

  private Verdict gain(Gate.MinimumGain limit, Metric metric, CellResult cell, BigFraction value) {
    Optional<CellResult> rival =
        result.cellsOf(limit.over()).stream()
            .filter(other -> other.cacheBytes() == cell.cacheBytes())
            .findFirst();
    Optional<BigFraction> known = rival.flatMap(other -> exact(metric, other));
    if (known.isEmpty()) {
      return new Verdict(
          false,
          "cannot be compared with "
              + limit.over()
              + ", since "
              + (rival.isEmpty() ? "the experiment lacks that policy" : whyMissing(metric)));
    }
    BigFraction reference = known.get();
    BigFraction change = better(metric, value.subtract(reference));
    int sign = change.getNumerator().signum();
    boolean endless = reference.getNumerator().signum() == 0 && sign != 0;
    BigFraction gain = sign == 0 || endless ? BigFraction.ZERO : change.divide(reference);
    boolean holds = endless ? sign > 0 : gain.compareTo(exact(limit.value())) >= 0;
    return new Verdict(
        holds,
        (endless ? "is a rise on " : "is a gain of " + digits(100 * gain.doubleValue()) + "% over ")
            + limit.over()
            + " ("
            + digits(reference.doubleValue())
            + "), "
            + (holds ? "meeting" : "below")
            + " the minimum gain "
            + limit.value().movePointRight(2).toPlainString()
            + "%");
  }

  private Verdict drop(Gate.MaximumDrop limit, Metric metric, CellResult cell, BigFraction value) {
    Optional<String> mismatch =
        baseline.isEmpty() ? Optional.of("is missing") : baseline.get().mismatch(result);
    Optional<Double> known =
        baseline.filter(unused -> mismatch.isEmpty()).flatMap(stored -> stored.value(cell, metric));
    if (known.isEmpty()) {
      return new Verdict(
          false,
          "cannot be compared: "
              + baselineFile.label()
              + " "
              + mismatch.orElse("lacks this cell")
              + (cell.server() && mismatch.isPresent() && baseline.isPresent()
                  ? ". If a config's log format has changed, give the one that wrote the log as logFormat. Otherwise, "
                  : ". To mend that, ")
              + baselineFile.remedy());
    }
    double before = known.get();
    BigFraction change = better(metric, value.subtract(new BigFraction(before)));
    // The stored double is the true fraction only to within its last bit.
    BigFraction allowed =
        exact(limit.value()).add(new BigFraction(before == 0 ? 0 : Math.ulp(before)));
    if (change.compareTo(allowed) > 0 && change.compareTo(CLEAR_GAIN) > 0) {
      improved.add(cell);
    }
    boolean moved = before != cell.value(metric).orElseThrow();
    String cause =
        moved && baseline.orElseThrow().isRevised(cell)
            ? ". This policy has changed in cachesim since that baseline was written. To accept its new figures, "
                + baselineFile.remedy()
            : "";
    boolean holds = change.negate().compareTo(allowed) <= 0;
    return new Verdict(
        holds,
        (holds
                ? "is within"
                : "is "
                    + digits(-change.doubleValue())
                    + " worse than the baseline's "
                    + digits(before)
                    + ", beyond")
            + " the maximum drop "
            + limit.value().toPlainString()
            + (holds ? " of the baseline's " + digits(before) : "")
            + cause);
  }

  private static BigFraction better(Metric metric, BigFraction rise) {
    return metric.higherIsBetter() ? rise : rise.negate();
  }

  private static Optional<BigFraction> exact(Metric metric, CellResult cell) {
    return metric
        .of(cell.counts())
        .map(fraction -> new BigFraction(fraction.part(), fraction.whole()));
  }

  private static BigFraction exact(BigDecimal number) {
    BigDecimal scaled = number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
    return new BigFraction(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
  }

  static String digits(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
