package org.cachesim.internal.experiment.advice;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Evaluation;
import org.cachesim.internal.experiment.output.AdviceSummary;
import org.cachesim.internal.experiment.output.OutputFolder;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.Calibration;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Recommendation;
import org.cachesim.internal.experiment.run.LocalRun;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.simulation.breakdown.MissCauses;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.server.LoggedUrl;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.text.ConfigCopy;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.filter.Filter;
import org.jspecify.annotations.Nullable;

/** Runs the goal {@code advise} from start to end. */
public final class Advisor {
  /** The name of its experiment, and so of its folder. */
  public static final String NAME = "advice";

  private static final String PEERS = "lru, gdsf, s3-fifo, horizon";

  private final Planner planner;
  private final Plan plan;
  private final @Nullable Path config;
  private final OutputFolder folder;
  private final Workspace workspace;

  private Advisor(Runner runner, Plan plan, @Nullable Path config, Workspace workspace) {
    this.plan = plan;
    this.config = config;
    this.workspace = workspace;
    planner = new Planner(runner.baseDirectory(), Catalog.builtIn());
    folder = runner.folder(plan.name());
  }

  /** Gives the advice, prints it, and writes the JSON files and the changed configs. */
  public static Evaluation advise(Runner runner, Declaration given) {
    Plan plan = runner.plan(List.of(declare(given))).get(0);
    if (plan.reading().filter() != Filter.HTTP || plan.reading().sample() != null) {
      throw new BadInputException(
          "advise weighs small differences on all the requests that a cache sees. Leave filter and sample out, and use include, exclude or a shorter log.");
    }
    String named = given.get(Element.SERVER_CONFIG);
    Path config = named == null ? null : runner.baseDirectory().resolve(named);
    OutputFolder folder = runner.folder(plan.name());
    folder.clearConfigs(Stream.concat(Stream.ofNullable(config), plan.files().stream()).toList());
    ExperimentResult result;
    try (Workspace workspace = runner.workspace()) {
      result = LocalRun.guarded(plan, new Advisor(runner, plan, config, workspace)::run);
    }
    AdviceSummary.lines(result).forEach(runner.journal()::info);
    Evaluation evaluation = new Evaluation(result, List.of(), null, List.of());
    folder.write(evaluation);
    return evaluation;
  }

  /** The sizes and policies of its curve are chosen once the log has been read. */
  private static Declaration declare(Declaration given) {
    return given
        .with(Element.FILTER, Objects.requireNonNullElse(given.get(Element.FILTER), "http"))
        .with(Element.POLICIES, "lru")
        .with(Element.CACHE_SIZES, "100%");
  }

  private ExperimentResult run() {
    long start = System.nanoTime();
    workspace
        .journal()
        .info("Reading " + Printable.of(String.valueOf(plan.declaration().get(Element.TRACE))));
    TraceRun run = new TraceRun(plan, workspace);
    long compiled = System.nanoTime();
    Rig rig = new Rig(run, planner, config);
    Calibration calibration =
        run.observed()
            .filter(logged -> config != null)
            .map(
                logged ->
                    step(
                        "Checking the model against the log",
                        () -> ModelCheck.of(rig, logged, plan.ttl())))
            .orElse(null);

    String fittedTtl =
        calibration != null
            ? calibration.fittedTtl()
            : config == null && plan.ttl() == null
                ? ModelCheck.lifetimeAlone(run.demand().requests())
                : null;
    Plan curve = curve(run, fittedTtl);
    workspace.journal().info("Replaying " + Human.count(curve.cacheSizes().size(), "size"));
    ExperimentResult result = LocalRun.measure(curve, workspace);

    workspace.journal().info("Trying changes");
    Advice advice = advice(run, rig, curve, result, calibration);
    return result.with(advice, run.timings(start, compiled, compiled, System.nanoTime()));
  }

  private <T> T step(String name, Supplier<T> work) {
    workspace.journal().info(name);
    return Progress.during(workspace.journal(), name, work);
  }

  private Plan curve(TraceRun run, @Nullable String fittedTtl) {
    Trace trace = run.demand().requests();
    long hosts =
        IntStream.range(0, Math.min(trace.objects(), 10_000))
            .mapToObj(object -> LoggedUrl.of(trace.url(object)).host())
            .distinct()
            .limit(2)
            .count();
    Declaration given = plan.declaration();
    return planner.plan(
        given
            .with(Element.POLICIES, config == null ? PEERS : ServerType.CURRENT + ", " + PEERS)
            .with(Element.CACHE_SIZES, Doublings.of(run.summary(), plan.server()))
            .with(
                Element.GROUP_BY,
                Objects.requireNonNullElse(
                    given.get(Element.GROUP_BY),
                    hosts > 1 && !plan.reading().keys().ignoreHost() ? "host" : "path"))
            .with(Element.TTL, fittedTtl),
        plan.files(),
        plan.server());
  }

  private Advice advice(
      TraceRun run,
      Rig rig,
      Plan curve,
      ExperimentResult result,
      @Nullable Calibration calibration) {
    List<CellResult> cells = result.cellsOf(result.policies().get(0));
    Optional<MissSplit> logged =
        result
            .trace()
            .loggedHits()
            .filter(hits -> config == null)
            .map(hits -> MissCauses.asLogged(run.demand(), curve.ttl()));
    CellResult today =
        config == null ? Doublings.likeliest(cells, logged, run.summary()) : result.mainCell();
    Setup unchanged =
        Setup.of(today.policy(), config == null ? today.cacheBytes() : 0, curve.ttl());
    MissCauses causes = new MissCauses(run.demand(), run.demand().firstMeasured(), curve.ttl());
    Trials trials = new Trials(rig, unchanged, causes);

    ConfigFiles files = config == null ? null : new ConfigFiles(config, List.of());
    Candidates candidates = new Candidates(run, unchanged);
    Shortlist shortlist =
        new Shortlist(
            trials, files == null ? candidates.ofAnyCache() : candidates.of(Servers.read(files)));
    List<Recommendation> changes = new ArrayList<>();
    List<Change> chosen = shortlist.choose();
    for (Change change : chosen) {
      Rig.Played played = trials.of(change.setup()).played();
      changes.add(
          new Recommendation(
              change.sentence(),
              change.price(),
              change.tweaks().get(0).risk(),
              change.setup().edits().stream().map(Edit::describe).distinct().toList(),
              played.cacheBytes(),
              played.counts(),
              files == null || change.price() == Tweak.Price.RISK
                  ? null
                  : write(files, change, changes.size() + 1)));
    }

    return new Advice(
        today,
        calibration,
        plan.ttl() == null && curve.ttl() != null ? curve.declaration().get(Element.TTL) : null,
        logged.orElseGet(() -> causes.split(today.policy(), today.cacheBytes())),
        shortlist.traps(chosen),
        changes,
        trials.count(),
        Doublings.enough(cells));
  }

  private String write(ConfigFiles files, Change change, int number) {
    Path copy = folder.configs().resolve(String.valueOf(number));
    Path main = ConfigCopy.write(files, change.setup().edits(), copy);
    return folder.path().relativize(main).toString().replace(File.separatorChar, '/');
  }
}
