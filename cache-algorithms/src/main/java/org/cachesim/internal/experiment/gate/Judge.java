package org.cachesim.internal.experiment.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cachesim.internal.experiment.gate.Limits.Verdict;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Gate;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.JsonFile;
import org.cachesim.internal.support.text.Human;

/** Applies thresholds to results. A limit with nothing to apply to fails. */
public final class Judge {
  private final ExperimentResult result;
  private final Limits limits;

  private Judge(ExperimentResult result, Limits limits) {
    this.result = result;
    this.limits = limits;
  }

  /**
   * Checks each threshold against each cell that it matches. The baseline is the file's content.
   */
  public static Evaluation evaluate(
      ExperimentResult result, Plan plan, BaselineFile file, Optional<Baseline> baseline) {
    Judge judge = new Judge(result, new Limits(result, file, baseline));
    List<Check> checks = new ArrayList<>();
    for (int i = 0; i < plan.gates().size(); i++) {
      checks.addAll(judge.checks(i + 1, plan.gates().get(i)));
    }
    if (!plan.failOnWarning().isEmpty()) {
      checks.add(judge.warnings(plan.failOnWarning()));
    }
    List<String> advice =
        judge.limits.improvedCells() == 0
            ? List.of()
            : List.of(
                "Clearly better than the baseline in "
                    + Human.count(judge.limits.improvedCells(), "cell")
                    + (judge.limits.improvedByRevision()
                        ? ", where a policy has changed in cachesim since it was written"
                        : "")
                    + ". To guard the gain, "
                    + file.remedy()
                    + ".");
    Baseline comparable = baseline.filter(known -> known.mismatch(result).isEmpty()).orElse(null);
    return new Evaluation(result, checks, comparable, advice);
  }

  private Check warnings(Set<Warning.Code> failing) {
    List<String> raised =
        result.warnings().stream()
            .filter(warning -> failing.contains(warning.code()))
            .map(Warning::codeName)
            .distinct()
            .toList();
    String message =
        raised.isEmpty()
            ? "failOnWarning: none of its warnings was raised"
            : "failOnWarning: the run raised "
                + String.join(", ", raised)
                + ". Do what the warning says, or take its code out of failOnWarning";
    return new Check(
        0, null, null, null, "warnings", (double) raised.size(), raised.isEmpty(), message);
  }

  private List<Check> checks(int number, Gate gate) {
    long footprint = result.trace().summary().footprintBytes();
    CacheSize size = gate.cacheSize();
    List<CellResult> cells =
        result.cells().stream()
            .filter(cell -> gate.policies().contains(cell.policy()))
            .filter(cell -> size == null || size.bytes(footprint) == cell.cacheBytes())
            .filter(cell -> !applicable(gate, cell).isEmpty())
            .toList();
    List<Check> checks = new ArrayList<>();
    cells.forEach(cell -> checks.add(check(number, gate, cell)));
    if (cells.stream().noneMatch(cell -> applicable(gate, cell).equals(gate.limits()))) {
      checks.add(unmatched(number, gate));
    }
    return checks;
  }

  /** A policy is not compared with itself. */
  private static List<Gate.Limit> applicable(Gate gate, CellResult cell) {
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

  /** A value in a few digits or, where those could be taken for a limit, in all of them. */
  private static String shown(double value, Gate gate) {
    BigDecimal rounded = new BigDecimal(Limits.digits(value));
    boolean likeALimit =
        gate.limits().stream().anyMatch(limit -> limit.value().compareTo(rounded) == 0);
    return (likeALimit ? JsonFile.decimal(value) : rounded).toPlainString();
  }

  private Check check(int number, Gate gate, CellResult cell) {
    Metric metric = gate.metric();
    List<Verdict> verdicts = limits.verdicts(applicable(gate, cell), metric, cell);
    boolean holds = verdicts.stream().allMatch(Verdict::holds);
    Optional<Double> value = cell.value(metric);
    String message =
        cell.policy()
            + " at "
            + cell.cacheSize()
            + ": "
            + metric.key()
            + " "
            + value.map(v -> shown(v, gate) + " ").orElse("")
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
}
