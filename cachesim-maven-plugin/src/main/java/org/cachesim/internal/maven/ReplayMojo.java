package org.cachesim.internal.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.run.Backend;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.experiment.spark.DriverJvm;
import org.cachesim.internal.experiment.spark.Master;
import org.cachesim.internal.experiment.spark.Message;
import org.cachesim.internal.experiment.spark.SparkBackend;
import org.cachesim.internal.report.Reports;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.thread.Workers;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that replays experiments: the further settings for that, and the gate. */
@SuppressWarnings("UnusedVariable") // As in TraceMojo.
public abstract class ReplayMojo extends TraceMojo {
  /** The policies, as in: lru, gdsf:cost=one/size, lfu+markov. The goal policies lists them. */
  @Parameter(property = "cachesim.policies")
  private @Nullable List<String> policies;

  /**
   * The cache sizes, in bytes (64MB), as shares of the footprint or as ranges (1MB..4GB); 0.1%, 1%,
   * 5%, 10% by default.
   */
  @Parameter(property = "cachesim.cacheSizes")
  private @Nullable List<String> cacheSizes;

  /** Finds the smallest cache with which each policy reaches these, as in: hitRatio:80%. */
  @Parameter(property = "cachesim.target")
  private @Nullable List<String> target;

  /** Splits each cell's figures by host, path (the top directory) or type. */
  @Parameter(property = "cachesim.groupBy")
  private @Nullable String groupBy;

  /** Replays only this share of the objects, as in 10%, and estimates the whole from them. */
  @Parameter(property = "cachesim.sample")
  private @Nullable String sample;

  /**
   * Several caches: those that the log names (logged), one for each of its folders, or a number.
   */
  @Parameter(property = "cachesim.edges")
  private @Nullable String edges;

  /** How a number of edges is fed: by client (the default), by url, or at random. */
  @Parameter(property = "cachesim.routing")
  private @Nullable String routing;

  /** Whether an edge's miss is served by any other edge that has a fresh copy; false by default. */
  @Parameter(property = "cachesim.siblings")
  private @Nullable String siblings;

  /** The cache behind the edges, as in lru@100GB or gdsf@10%. */
  @Parameter(property = "cachesim.parent")
  private @Nullable String parent;

  /** How long a cached copy stays fresh, as in 10m; for ever (none) by default. */
  @Parameter(property = "cachesim.ttl")
  private @Nullable String ttl;

  /**
   * The codes of the warnings that fail the build, as in: unread-fields, ranges. Or all, or none.
   */
  @Parameter(property = "cachesim.failOnWarning")
  private @Nullable List<String> failOnWarning;

  /** Whether a violated threshold fails the build, or only warns. Bad input always fails it. */
  @Parameter(property = "cachesim.haltOnFailure", defaultValue = "true")
  private String haltOnFailure;

  /** Whether each file that the trace matches is a trace of its own, with a summary across them. */
  @Parameter(property = "cachesim.eachFile")
  private @Nullable String eachFile;

  /** Runs on Apache Spark, as in local[2] or spark://host:7077, which changes no result. */
  @Parameter(property = "cachesim.sparkMaster")
  private @Nullable String sparkMaster;

  /**
   * Further Spark settings, each an element such as spark.executor.memory. A user property of that
   * name, as in -Dspark.executor.memory=8g, overrides it.
   */
  @Parameter private @Nullable Map<String, String> sparkSettings;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  private String version;

  @Inject private ProjectDependenciesResolver resolver;
  @Inject private RepositorySystem repositories;

  ReplayMojo() {}

  /** The experiments to run, before any override. */
  abstract List<Declaration> declared();

  /** The plan without those of its traces that are not asked for. */
  Plan narrow(Plan plan) {
    return plan;
  }

  @Override
  final void run() throws MojoFailureException {
    List<Declaration> experiments = declared().stream().map(this::override).toList();
    if (experiments.isEmpty()) {
      return;
    }
    try (ProjectClasses classes = new ProjectClasses(session, project, resolver, journal())) {
      // Planning removes the earlier results, so it must come before a bad thread count can fail.
      Runner planner = runner(classes.loader(), new Workers(1));
      Reports.removeIndex(planner.outputDirectory());
      List<Plan> plans = planner.plan(experiments).stream().map(this::narrow).toList();
      Runner runner = runner(classes.loader());
      try (Backend backend = backend(runner, classes)) {
        run(runner, plans, backend);
      }
    }
  }

  private Backend backend(Runner runner, ProjectClasses classes) {
    if (sparkMaster == null || sparkMaster.isBlank()) {
      return runner.local();
    }
    Master master = Master.parse(sparkMaster);
    Message.Start start =
        new Message.Start(
            master, SparkModule.settings(sparkSettings, session), classes.ownClassPath());
    master.checkReachable();
    DriverJvm jvm =
        new DriverJvm(
            SparkModule.classPath(repositories, session, project, version),
            runner.outputDirectory().resolve("spark-driver.log"));
    return SparkBackend.connect(start, jvm, runner.journal());
  }

  /** Runs every experiment and writes its reports; only then does a violation fail the build. */
  void run(Runner runner, List<Plan> plans, Backend backend) throws MojoFailureException {
    // Maven would read any slip in a boolean as false, and so open the gate.
    boolean halt =
        Names.choose("haltOnFailure", haltOnFailure, List.of(true, false), String::valueOf);
    List<String> violations = new ArrayList<>();
    Reports reports = new Reports(runner.outputDirectory(), runner.workers(), runner.journal());
    for (Plan plan : plans) {
      Verdicts verdicts = new Verdicts(plan, runner.journal());
      runner
          .evaluate(
              plan,
              backend,
              evaluation -> {
                verdicts.add(evaluation);
                reports.write(evaluation, runner.folder(evaluation.result().name()));
              })
          .ifPresent(reports::add);
      violations.addAll(verdicts.finish());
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
