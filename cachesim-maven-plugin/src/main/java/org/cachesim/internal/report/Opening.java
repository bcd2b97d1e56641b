package org.cachesim.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.report.compare.Answer;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Statement;
import org.cachesim.internal.report.compare.Verdict;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.TraceSummary;

/** What the page, the summary and the index all say of an experiment before its figures. */
record Opening(
    String name, String trace, List<String> warnings, Verdict verdict, List<Statement> answer) {
  private static final int MOST_FAILURES = 20;

  static Opening of(Evaluation evaluation, Comparison comparison) {
    TraceFacts facts = evaluation.result().trace();
    TraceSummary summary = facts.summary();
    String trace =
        Human.count(summary.requests(), "request")
            + " ("
            + Human.bytes(summary.bytes())
            + ") for "
            + Human.count(summary.objects(), "object")
            + ", read as "
            + summary.format()
            + ". "
            + (facts.trainingRequests() == 0
                ? "All are measured, from an empty cache."
                : "The first "
                    + Human.count(facts.trainingRequests())
                    + " train and warm up; the rest are measured.");
    return new Opening(
        evaluation.result().name(),
        trace,
        warnings(evaluation.result()),
        Verdict.of(evaluation),
        Answer.of(comparison, facts));
  }

  /** Indented warnings quote lines of the log, with their clients, so they stay in the console. */
  private static List<String> warnings(ExperimentResult result) {
    TraceSummary summary = result.trace().summary();
    List<CacheSize> sizes =
        result.cells().stream()
            .map(CellResult::cacheSize)
            .distinct()
            .map(CacheSize::parse)
            .toList();
    return Stream.concat(summary.warnings().stream(), CacheSize.doubts(sizes, summary).stream())
        .filter(warning -> !warning.startsWith(" "))
        .map(warning -> warning.replaceFirst("(, such as)?:$", "."))
        .toList();
  }

  List<Verdict.Line> firstFailures() {
    return verdict.failures().stream().limit(MOST_FAILURES).toList();
  }

  /** The number of the others, or nothing. */
  String moreFailures() {
    int more = verdict.failures().size() - MOST_FAILURES;
    return more > 0 ? Human.count(more) : "";
  }
}
