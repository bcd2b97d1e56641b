package org.cachesim.internal.report.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cachesim.internal.experiment.gate.Check;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/** What the thresholds come to. */
public record Verdict(List<Line> lines, List<String> advice) {
  /**
   * One check.
   *
   * @param title the same from run to run, so that a CI server can follow it
   * @param message with the traffic ratio, if a prefetcher earned the value
   */
  public record Line(int threshold, String title, boolean holds, String message) {
    /** Whether it is of a threshold, and not of {@code failOnWarning}. */
    public boolean numbered() {
      return threshold > 0;
    }
  }

  public static Verdict of(Evaluation evaluation) {
    Map<List<?>, CellResult> prefetching = new HashMap<>();
    evaluation.result().cells().stream()
        .filter(CellResult::prefetches)
        .forEach(cell -> prefetching.put(List.of(cell.policy(), cell.cacheSize()), cell));
    return new Verdict(
        evaluation.checks().stream()
            .map(
                check ->
                    line(check, prefetching.get(Arrays.asList(check.policy(), check.cacheSize()))))
            .toList(),
        evaluation.advice());
  }

  private static Line line(Check check, @Nullable CellResult prefetching) {
    String title =
        check.threshold() == 0
            ? Element.FAIL_ON_WARNING.key()
            : String.format(
                Locale.ROOT,
                "threshold %d: %s of %s at %s",
                check.threshold(),
                check.metric(),
                Objects.requireNonNullElse(check.policy(), "any policy"),
                Objects.requireNonNullElse(check.cacheSize(), "any size"));
    String price =
        prefetching == null || check.metric().equals(Metric.TRAFFIC_RATIO.key())
            ? ""
            : " (" + Wording.traffic(new Curve(List.of(prefetching))) + ")";
    return new Line(check.threshold(), title, check.holds(), check.message() + price);
  }

  public List<Line> failures() {
    return lines.stream().filter(line -> !line.holds()).toList();
  }

  /** {@code none}, {@code passed} or {@code failed}. */
  public String state() {
    return lines.isEmpty() ? "none" : failures().isEmpty() ? "passed" : "failed";
  }

  public String sentence() {
    String checks = Human.count(lines.size(), "check");
    if (lines.isEmpty()) {
      return "No thresholds are set, so no gate was checked.";
    }
    return failures().isEmpty()
        ? "Passed: " + Human.count(lines.size()) + " of " + checks + " held."
        : "Failed: " + Human.count(failures().size()) + " of " + checks + " did not hold.";
  }
}
