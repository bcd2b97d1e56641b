package org.cachesim.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.catalog.Catalog;
import org.cachesim.internal.experiment.Declaration;
import org.cachesim.internal.experiment.Element;
import org.cachesim.internal.experiment.Plan;
import org.cachesim.internal.experiment.Planner;
import org.cachesim.internal.gate.Baseline;
import org.cachesim.internal.gate.BaselineFile;
import org.cachesim.internal.gate.Evaluation;
import org.cachesim.internal.gate.Judge;
import org.cachesim.internal.input.BadInputException;
import org.cachesim.internal.input.Human;
import org.cachesim.internal.input.Printable;
import org.cachesim.internal.model.Workspace;
import org.cachesim.internal.output.ConsoleSummary;
import org.cachesim.internal.output.OutputFolder;
import org.cachesim.internal.result.ExperimentResult;
import org.cachesim.internal.work.Journal;
import org.cachesim.internal.work.Workers;

/**
 * Runs declared experiments from start to end.
 *
 * @param baseDirectory what the paths of traces and baselines are relative to
 * @param outputDirectory gets a folder for each experiment
 * @param classes where the user's own policies are looked for
 */
public record Runner(
    Path baseDirectory,
    Path outputDirectory,
    ClassLoader classes,
    Workers workers,
    Journal journal) {

  /** What is kept between runs lives in a folder that no experiment can be named for. */
  public Workspace workspace() {
    return new Workspace(outputDirectory.resolve(".cache"), workers, journal);
  }

  public OutputFolder folder(String experiment) {
    return new OutputFolder(outputDirectory.resolve(experiment));
  }

  /** Removes the experiments' earlier results and checks them all, without reading a log. */
  public List<Plan> plan(List<Declaration> declarations) {
    declarations.stream()
        .filter(Declaration::hasValidName)
        .forEach(declaration -> folder(declaration.name()).clear());
    Catalog catalog = Catalog.with(classes);
    catalog
        .replaced()
        .forEach(
            name ->
                journal.warn(
                    "'" + name + "' is a class of your own, in place of the built-in one."));
    return new Planner(baseDirectory, catalog).plan(declarations);
  }

  /** Compiles, trains and replays, and prints the summary. */
  public ExperimentResult measure(Plan plan) {
    journal.info(
        "Experiment "
            + plan.name()
            + ": "
            + Printable.of(String.valueOf(plan.declaration().get(Element.TRACE))));
    try {
      ExperimentResult result = LocalRun.measure(plan, workspace());
      ConsoleSummary.lines(result).forEach(journal::info);
      return result;
    } catch (BadInputException e) {
      throw e.in("experiment " + plan.name());
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory();
      throw new BadInputException(
          "experiment "
              + plan.name()
              + " needs more than the "
              + Human.bytes(heap)
              + " of heap that Java has. Set MAVEN_OPTS=-Xmx"
              + (1 + (heap >> 29))
              + "g, or run fewer cells at once with -Dcachesim.threads=1.",
          e);
    }
  }

  /** Measures, applies the thresholds and writes the JSON files. */
  public Evaluation evaluate(Plan plan) {
    BaselineFile file = new BaselineFile(baseDirectory, plan.name());
    Optional<Baseline> baseline = file.read();
    Evaluation evaluation = Judge.evaluate(measure(plan), plan.gates(), file, baseline);
    folder(plan.name()).write(evaluation);
    return evaluation;
  }
}
