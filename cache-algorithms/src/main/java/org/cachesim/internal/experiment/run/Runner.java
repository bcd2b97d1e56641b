package org.cachesim.internal.experiment.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.cachesim.internal.experiment.gate.BaselineFile;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.gate.Judge;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.output.OutputFolder;
import org.cachesim.internal.experiment.output.QuestionTables;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.study.AcrossTraces;
import org.cachesim.internal.experiment.study.Scores;
import org.cachesim.internal.experiment.study.StudyOutput;
import org.cachesim.internal.experiment.study.SummaryTables;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Allowance;
import org.cachesim.internal.support.file.Mappings;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.log.LogSet;
import org.cachesim.internal.trace.store.ColumnStore;

/**
 * Runs declared experiments from start to end.
 *
 * @param baseDirectory what the paths of traces and baselines are relative to
 * @param outputDirectory gets a folder for each experiment
 * @param classes where the user's own policies are looked for
 * @param allowance as in {@link Workspace}
 */
public record Runner(
    Path baseDirectory,
    Path outputDirectory,
    ClassLoader classes,
    Workers workers,
    Journal journal,
    Allowance allowance) {
  /** Enough for the scores and forecasts of 75 million requests. */
  public static final long DEFAULT_KEPT_BYTES = 2L << 30;

  public Runner(
      Path baseDirectory,
      Path outputDirectory,
      ClassLoader classes,
      Workers workers,
      Journal journal) {
    this(
        baseDirectory,
        outputDirectory,
        classes,
        workers,
        journal,
        new Allowance(DEFAULT_KEPT_BYTES));
  }

  /** What is kept between runs lives in a folder that no experiment can be named for. */
  public Workspace workspace() {
    Workspace workspace =
        new Workspace(
            outputDirectory.resolve(".cache"), workers, journal, new Mappings(), allowance);
    ColumnStore.prune(workspace);
    return workspace;
  }

  public OutputFolder folder(String experiment) {
    return new OutputFolder(outputDirectory.resolve(experiment));
  }

  /** Removes the experiments' earlier results and checks them all, before any log is replayed. */
  public List<Plan> plan(List<Declaration> declarations) {
    declarations.stream()
        .filter(Declaration::hasValidName)
        .map(declaration -> folder(declaration.name()))
        .forEach(
            folder -> {
              new StudyOutput(folder.path()).clear();
              folder.clear();
            });
    Catalog catalog = Catalog.with(classes);
    catalog
        .replaced()
        .forEach(
            name ->
                journal.warn(
                    "'" + name + "' is a class of your own, in place of the built-in one."));
    return new Planner(baseDirectory, catalog)
        .plan(declarations).stream().map(this::withoutOtherFiles).toList();
  }

  /** A study of a server's folder is one of its access logs. */
  private Plan withoutOtherFiles(Plan plan) {
    List<Plan> logs = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Plan part : plan.parts()) {
      LogSet.reasonToLeaveOut(part.files().get(0), plan.reading().syntax())
          .ifPresentOrElse(
              reason -> leftOut.add(part.name() + " (" + reason + ")"), () -> logs.add(part));
    }
    if (leftOut.isEmpty() || logs.isEmpty()) {
      return plan;
    }
    journal.warn(LogSet.skipped(leftOut));
    return plan.withParts(logs);
  }

  /** Measures in this JVM. */
  public Backend local() {
    return new LocalBackend(workspace());
  }

  /** Compiles, trains and replays, and hands on each trace's result once the log has it. */
  public void measure(Plan plan, Backend backend, Consumer<ExperimentResult> sink) {
    List<Plan> traces = plan.traces();
    journal.info(
        "Experiment "
            + plan.name()
            + ": "
            + Printable.of(String.valueOf(plan.declaration().get(Element.TRACE)))
            + (plan.isStudy() ? ", as " + Human.count(traces.size(), "trace") : ""));
    AtomicInteger done = new AtomicInteger();
    backend.measure(
        traces,
        result -> {
          if (plan.isStudy()) {
            String requests = Human.count(result.trace().summary().requests(), "request");
            journal.info(
                "Trace "
                    + done.incrementAndGet()
                    + " of "
                    + traces.size()
                    + ": "
                    + result.name()
                    + ", "
                    + requests
                    + Optional.ofNullable(result.trace().caches())
                        .map(caches -> ", on " + caches.describe())
                        .orElse(""));
            new QuestionTables(result).sizing().forEach(journal::info);
          } else {
            ConsoleSummary.lines(result).forEach(journal::info);
          }
          sink.accept(result);
        });
  }

  /** The same in this JVM, for an experiment of one trace. */
  public ExperimentResult measure(Plan plan) {
    if (plan.isStudy()) {
      throw new BadInputException(
          "eachFile gives results for many traces, and this call returns those of one. Use a Maven goal, or run an experiment for each file.");
    }
    List<ExperimentResult> only = new ArrayList<>();
    measure(plan, local(), only::add);
    return only.get(0);
  }

  /**
   * Measures, applies the thresholds to each trace and writes its JSON files.
   *
   * @return a study's summary across its traces, which is also written and printed
   */
  public Optional<AcrossTraces> evaluate(Plan plan, Backend backend, Consumer<Evaluation> sink) {
    checkBaselines(plan);
    Scores scores = new Scores(plan);
    measure(
        plan,
        backend,
        result -> {
          Evaluation evaluation = judge(plan, result);
          scores.add(evaluation);
          sink.accept(evaluation);
        });
    if (!plan.isStudy()) {
      return Optional.empty();
    }
    AcrossTraces summary = scores.summary();
    StudyOutput output = new StudyOutput(folder(plan.name()).path());
    output.write(summary);
    SummaryTables.console(summary).forEach(journal::info);
    journal.info("Summary: " + Printable.of(output.json().toString()));
    return Optional.of(summary);
  }

  /** The same in this JVM, for an experiment of one trace. */
  public Evaluation evaluate(Plan plan) {
    checkBaselines(plan);
    return judge(plan, measure(plan));
  }

  /** A damaged one is to fail the run now, not after hours of replay. */
  private void checkBaselines(Plan plan) {
    plan.traces().forEach(trace -> new BaselineFile(baseDirectory, trace.name()).read());
  }

  private Evaluation judge(Plan plan, ExperimentResult result) {
    BaselineFile file = new BaselineFile(baseDirectory, result.name());
    Evaluation evaluation = Judge.evaluate(result, plan, file, file.read());
    folder(result.name()).write(evaluation);
    return evaluation;
  }
}
