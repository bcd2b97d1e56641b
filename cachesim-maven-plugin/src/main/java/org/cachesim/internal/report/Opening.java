package org.cachesim.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.output.AdviceWords;
import org.cachesim.internal.experiment.output.Statement;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.Arrangement;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.report.compare.Answer;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Verdict;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.TraceSummary;

/** What the page, the summary and the index all say of an experiment before its figures. */
record Opening(
    String name, String trace, List<Warning> warnings, Verdict verdict, List<Statement> answer) {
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
        evaluation.result().warnings(),
        Verdict.of(evaluation),
        answer(evaluation.result(), comparison));
  }

  private static List<Statement> answer(ExperimentResult result, Comparison comparison) {
    Advice advice = result.advice();
    if (advice != null) {
      return new AdviceWords(result, advice).all();
    }
    List<Statement> answer = new ArrayList<>();
    result.sampleNote().ifPresent(note -> answer.add(new Statement("Sample", note, "")));
    Optional.ofNullable(result.trace().caches())
        .ifPresent(caches -> answer.add(caches(caches, result.mainCell())));
    answer.addAll(Answer.toTargets(result.sizing()));
    answer.addAll(Answer.of(comparison, result.trace()));
    return answer;
  }

  private static Statement caches(Arrangement caches, CellResult cell) {
    List<String> shares =
        caches.tiers().stream()
            .map(
                tier ->
                    "the "
                        + tier.title().toLowerCase(Locale.ROOT)
                        + " "
                        + Human.percent(
                            (double) cell.tiers().of(tier).hits()
                                / (double) cell.counts().requests()))
            .toList();
    return new Statement(
        "Caches",
        caches.describe() + ".",
        caches.guide()
            + " Of the requests, with "
            + cell.policy()
            + " at "
            + Human.bytes(cell.cacheBytes())
            + ", "
            + Wording.list(shares).replaceFirst("^the edges", "the edges serve")
            + ".");
  }

  /** Whether anything was checked, so that the verdict comes first. */
  boolean gated() {
    return !verdict.lines().isEmpty();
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
