package org.cachesim.internal.experiment.gate;

import java.util.List;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's results, and what its thresholds make of them.
 *
 * @param baseline the committed one, if there is one for this trace
 * @param advice lines for the user that fail nothing
 */
public record Evaluation(
    ExperimentResult result, List<Check> checks, @Nullable Baseline baseline, List<String> advice) {
  public List<Check> violations() {
    return checks.stream().filter(check -> !check.holds()).toList();
  }
}
