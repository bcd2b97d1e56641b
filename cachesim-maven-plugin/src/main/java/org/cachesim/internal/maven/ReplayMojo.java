package org.cachesim.internal.maven;

import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cachesim.internal.experiment.Declaration;
import org.cachesim.internal.experiment.Element;
import org.cachesim.internal.experiment.Plan;
import org.cachesim.internal.gate.Evaluation;
import org.cachesim.internal.input.Human;
import org.cachesim.internal.input.Names;
import org.cachesim.internal.report.Reports;
import org.cachesim.internal.run.Runner;
import org.jspecify.annotations.Nullable;

/** A goal that replays experiments: the further settings for that, and the gate. */
public abstract class ReplayMojo extends TraceMojo {
  /** The policies, as in: lru, gdsf:cost=one/size, lfu+markov. The goal policies lists them. */
  @Parameter(property = "cachesim.policies")
  private @Nullable List<String> policies;

  /**
   * The cache sizes, in bytes (64MB) or as shares of the footprint; 0.1%, 1%, 5%, 10% by default.
   */
  @Parameter(property = "cachesim.cacheSizes")
  private @Nullable List<String> cacheSizes;

  /** How long a cached copy stays fresh, as in 10m; for ever (none) by default. */
  @Parameter(property = "cachesim.ttl")
  private @Nullable String ttl;

  /** Whether a violated threshold fails the build, or only warns. Bad input always fails it. */
  @Parameter(property = "cachesim.haltOnFailure", defaultValue = "true")
  private String haltOnFailure;

  @Inject private ProjectDependenciesResolver resolver;

  ReplayMojo() {}

  /** The experiments to run, before any override. */
  abstract List<Declaration> declared();

  @Override
  final Declaration override(Declaration experiment) {
    return super.override(experiment)
        .with(Element.POLICIES, PomExperiment.join(policies))
        .with(Element.CACHE_SIZES, PomExperiment.join(cacheSizes))
        .with(Element.TTL, ttl);
  }

  @Override
  final void run() throws MojoFailureException {
    List<Declaration> experiments = declared().stream().map(this::override).toList();
    if (experiments.isEmpty()) {
      return;
    }
    try (ProjectClasses classes = new ProjectClasses(session, project, resolver, journal())) {
      Runner runner = runner(classes.loader());
      Reports.removeIndex(runner.outputDirectory());
      run(runner, runner.plan(experiments));
    }
  }

  /** Runs every experiment and writes its reports; only then does a violation fail the build. */
  void run(Runner runner, List<Plan> plans) throws MojoFailureException {
    // Maven would read any slip in a boolean as false, and so open the gate.
    boolean halt =
        Names.choose("haltOnFailure", haltOnFailure, List.of(true, false), String::valueOf);
    List<String> violations = new ArrayList<>();
    Reports reports = new Reports(runner.outputDirectory(), runner.workers(), runner.journal());
    for (Plan plan : plans) {
      Evaluation evaluation = runner.evaluate(plan);
      int checks = evaluation.checks().size();
      getLog().info("");
      if (checks > 0) {
        getLog()
            .info(
                "Thresholds: "
                    + (checks - evaluation.violations().size())
                    + " of "
                    + Human.count(checks, "check")
                    + " passed.");
      }
      evaluation.advice().forEach(getLog()::info);
      reports.write(evaluation, runner.folder(plan.name()));
      getLog().info("");
      evaluation
          .violations()
          .forEach(check -> violations.add(plan.name() + ": " + check.message()));
    }
    reports.writeIndex();
    if (violations.isEmpty()) {
      return;
    }
    String summary = Human.count(violations.size(), "threshold violation");
    if (halt) {
      violations.forEach(getLog()::error);
      throw new MojoFailureException(summary + ", listed above.");
    }
    violations.forEach(getLog()::warn);
    getLog().warn(summary + "; the build goes on, since haltOnFailure is false.");
  }
}
