package org.cachesim.internal.maven;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.experiment.gate.Check;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Journal;

/** Tells the log how an experiment's thresholds fared: once, however many traces it has. */
final class Verdicts {
  private final Plan plan;
  private final Journal journal;
  private final Map<String, List<Check>> violations = new HashMap<>();
  private int checks;
  private int passed;

  Verdicts(Plan plan, Journal journal) {
    this.plan = plan;
    this.journal = journal;
  }

  void add(Evaluation evaluation) {
    violations.put(evaluation.result().name(), evaluation.violations());
    checks += evaluation.checks().size();
    passed += evaluation.checks().size() - evaluation.violations().size();
    if (!plan.isStudy()) {
      journal.info("");
      count();
    }
    evaluation.advice().forEach(journal::info);
  }

  /** A line for each violation, in the order of the traces. */
  List<String> finish() {
    if (plan.isStudy()) {
      count();
    }
    journal.info("");
    return plan.traces().stream()
        .map(Plan::name)
        .flatMap(
            name ->
                violations.getOrDefault(name, List.of()).stream()
                    .map(check -> name + ": " + check.message()))
        .toList();
  }

  private void count() {
    if (checks > 0) {
      journal.info("Thresholds: " + passed + " of " + Human.count(checks, "check") + " passed.");
    }
  }
}
