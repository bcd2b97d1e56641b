package org.cachesim.internal.gate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.cachesim.internal.experiment.CacheSize;
import org.cachesim.internal.experiment.Gate;
import org.cachesim.internal.input.Human;
import org.cachesim.internal.result.CellResult;
import org.cachesim.internal.result.ExperimentResult;
import org.cachesim.internal.result.Metric;

/** Applies thresholds to results. Values are compared as exact fractions, and equality holds. */
public final class Judge {
  /** A gain on the baseline is worth a word once it passes this as well as the drop allowed. */
  private static final BigFraction CLEAR_GAIN = new BigFraction(1, 1000);

  private record Verdict(boolean holds, String reason) {}

  private final ExperimentResult result;
  private final BaselineFile baselineFile;
  private final Optional<Baseline> baseline;
  private final Set<CellResult> improved = new HashSet<>();

  private Judge(ExperimentResult result, BaselineFile baselineFile, Optional<Baseline> baseline) {
    this.result = result;
    this.baselineFile = baselineFile;
    this.baseline = baseline;
  }

  /**
   * Checks each threshold against each cell that it matches. The baseline is the file's content.
   */
  public static Evaluation evaluate(
      ExperimentResult result, List<Gate> gates, BaselineFile file, Optional<Baseline> baseline) {
    Judge judge = new Judge(result, file, baseline);
    List<Check> checks = new ArrayList<>();
    for (int i = 0; i < gates.size(); i++) {
      checks.addAll(judge.checks(i + 1, gates.get(i)));
    }
    List<String> advice =
        judge.improved.isEmpty()
            ? List.of()
            : List.of(
                "Clearly better than the baseline in "
                    + Human.count(judge.improved.size(), "cell")
                    + ". To guard the gain, "
                    + file.remedy()
                    + ".");
    Baseline comparable = baseline.filter(known -> known.mismatch(result).isEmpty()).orElse(null);
    return new Evaluation(result, checks, comparable, advice);
  }

  private List<Check> checks(int number, Gate gate) {
    long footprint = result.trace().summary().footprintBytes();
    CacheSize size = gate.cacheSize();
    List<Check> checks =
        result.cells().stream()
            .filter(cell -> gate.policies().contains(cell.policy()))
            .filter(cell -> size == null || size.bytes(footprint) == cell.cacheBytes())
            .filter(cell -> !limits(gate, cell).isEmpty())
            .map(cell -> check(number, gate, cell))
            .toList();
    return checks.isEmpty() ? List.of(unmatched(number, gate)) : checks;
  }

  /** A policy is not compared with itself. */
  private static List<Gate.Limit> limits(Gate gate, CellResult cell) {
    return gate.limits().stream()
        .filter(
            limit -> !(limit instanceof Gate.MinimumGain gain && gain.over().equals(cell.policy())))
        .toList();
  }

  private static Check unmatched(int number, Gate gate) {
    String policy = gate.declared().policy();
    String size = gate.declared().cacheSize();
    String message =
        Objects.requireNonNullElse(policy, "any policy")
            + " at "
            + Objects.requireNonNullElse(size, "any size")
            + ": threshold "
            + number
            + " on "
            + gate.metric().key()
            + " matches no cell"
            + (gate.declared().over() == null ? "" : " but its reference")
            + ". Add the policy and size to the experiment, or change the threshold";
    return new Check(number, policy, size, null, gate.metric().key(), null, false, message);
  }

  private Check check(int number, Gate gate, CellResult cell) {
    Metric metric = gate.metric();
    List<Verdict> verdicts =
        exact(metric, cell)
            .map(
                value ->
                    limits(gate, cell).stream()
                        .map(limit -> verdict(limit, metric, cell, value))
                        .toList())
            .orElse(List.of(new Verdict(false, "has no value, since " + whyMissing(metric))));
    boolean holds = verdicts.stream().allMatch(Verdict::holds);
    Optional<Double> value = cell.value(metric);
    String message =
        cell.policy()
            + " at "
            + cell.cacheSize()
            + ": "
            + metric.key()
            + " "
            + value.map(v -> digits(v) + " ").orElse("")
            + verdicts.stream()
                .filter(verdict -> verdict.holds() == holds)
                .map(Verdict::reason)
                .collect(Collectors.joining(" and "));
    return new Check(
        number,
        cell.policy(),
        cell.cacheSize(),
        cell.cacheBytes(),
        metric.key(),
        value.orElse(null),
        holds,
        message);
  }

  private static String whyMissing(Metric metric) {
    return metric == Metric.LATENCY_SAVED_RATIO
        ? "the log has no durations"
        : "the policy has no prefetcher";
  }

  private Verdict verdict(Gate.Limit limit, Metric metric, CellResult cell, BigFraction value) {
    if (limit instanceof Gate.Minimum minimum) {
      boolean holds = value.compareTo(exact(minimum.value())) >= 0;
      return new Verdict(
          holds,
          (holds ? "meets" : "is below") + " the minimum " + minimum.value().toPlainString());
    }
    if (limit instanceof Gate.Maximum maximum) {
      boolean holds = value.compareTo(exact(maximum.value())) <= 0;
      return new Verdict(
          holds,
          (holds ? "is within" : "is above") + " the maximum " + maximum.value().toPlainString());
    }
    return limit instanceof Gate.MinimumGain gain
        ? gain(gain, metric, cell, value)
        : drop((Gate.MaximumDrop) limit, metric, cell, value);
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
              + ". To mend that, "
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
            + (holds ? " of the baseline's " + digits(before) : ""));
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

  private static String digits(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
