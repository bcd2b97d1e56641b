package org.cachesim.internal.maven;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.model.classifier.comparison.Contest;
import org.cachesim.internal.model.classifier.comparison.ContestFolder;
import org.cachesim.internal.model.classifier.comparison.ContestSettings;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/**
 * Compares classifiers on one log, with no cache and no POM: how well does each tell whether an
 * object will soon be requested again? Writes their rates, and the rows and the SVM in LIBSVM's
 * formats, to target/cachesim/classify. Here training is 70% by default.
 */
@Mojo(name = "classify", requiresProject = false, aggregator = true, threadSafe = true)
public final class ClassifyMojo extends TraceMojo {
  private static final String NAME = "classify";
  private static final String PAPERS_TRAINING = "70%";

  /** Any of svm, nb, c45, anfis and mlp, with commas between; all five by default. */
  @Parameter(property = "cachesim.classifiers")
  private @Nullable String classifiers;

  /** Whether the test rows come later in time (the default), or are drawn at random. */
  @Parameter(property = "cachesim.split")
  private @Nullable String split;

  /** What the classifiers see: ali2011 (the default), all, baskaran, greedy-dual or nnpcr2. */
  @Parameter(property = "cachesim.features")
  private @Nullable String features;

  /**
   * How soon an object must come back: 30m by default, or a quarter of the training part if less.
   */
  @Parameter(property = "cachesim.window")
  private @Nullable String window;

  /** How features are mapped to [0, 1]: log (the default) or linear. */
  @Parameter(property = "cachesim.scale")
  private @Nullable String scale;

  /** The most rows to train on, the same for every classifier; 4000 by default. */
  @Parameter(property = "cachesim.rows")
  private @Nullable String rows;

  /** The SVM's search: small (the default, 12 points) or full (110 points). */
  @Parameter(property = "cachesim.grid")
  private @Nullable String grid;

  /** The SVM's C. By default the search chooses it. */
  @Parameter(property = "cachesim.c")
  private @Nullable String c;

  /** The SVM's gamma. By default the search chooses it. */
  @Parameter(property = "cachesim.gamma")
  private @Nullable String gamma;

  /** What the SVM's search goes by: gmean (the default), or accuracy, which weights no class. */
  @Parameter(property = "cachesim.criterion")
  private @Nullable String criterion;

  /** The most training rows that the SVM's search uses; 1000 by default. */
  @Parameter(property = "cachesim.search")
  private @Nullable String search;

  @Override
  void run() {
    Runner runner = runner(getClass().getClassLoader());
    ContestFolder folder = new ContestFolder(runner.folder(NAME).path());
    folder.clear();
    Mistakes mistakes = new Mistakes();
    Declaration declaration =
        override(Declaration.named(NAME).with(Element.TRAINING, PAPERS_TRAINING));
    Planner planner = new Planner(baseDirectory(), Catalog.builtIn());
    Optional<Plan> plan = mistakes.attempt(() -> planner.plan(List.of(declaration)).get(0));
    ContestSettings settings = ContestSettings.parse(given(), mistakes);
    mistakes.throwIfAny();

    try (Workspace workspace = runner.workspace()) {
      Contest contest = contest(plan.orElseThrow(), settings, workspace);
      folder.write(contest);
      contest.lines().forEach(getLog()::info);
    }
    getLog().info("Results: " + Printable.of(folder.path().toString()));
  }

  private Contest contest(Plan plan, ContestSettings settings, Workspace workspace) {
    try {
      TraceRun run = new TraceRun(plan, workspace);
      describe(run.summary());
      return Contest.run(run.models(), settings);
    } catch (BadInputException e) {
      throw e.in(NAME);
    }
  }

  private void describe(TraceSummary summary) {
    summary.warnings().forEach(journal()::warn);
    ConsoleSummary.source(summary).forEach(getLog()::info);
    getLog()
        .info(
            "Read      "
                + Human.count(summary.requests(), "request")
                + ", format "
                + summary.format());
    if (summary.skipped().total() > 0) {
      getLog().info("Dropped   " + summary.skipped().describe());
    }
  }

  private Map<String, String> given() {
    Map<String, @Nullable String> settings = new HashMap<>();
    settings.put("classifiers", classifiers);
    settings.put("split", split);
    settings.put("features", features);
    settings.put("window", window);
    settings.put("scale", scale);
    settings.put("rows", rows);
    settings.put("grid", grid);
    settings.put("c", c);
    settings.put("gamma", gamma);
    settings.put("criterion", criterion);
    settings.put("search", search);
    settings.values().removeIf(value -> value == null || value.isBlank());
    return settings;
  }
}
