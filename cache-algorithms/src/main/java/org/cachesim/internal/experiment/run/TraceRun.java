package org.cachesim.internal.experiment.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.Timings;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.bound.Bounds;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.profile.Profile;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.store.TraceStore;

/** One experiment's trace, opened, with the models that its cells share. Safe for many threads. */
public final class TraceRun {
  private final Plan plan;
  private final Demand demand;
  private final Models models;
  private final Optional<Observed> observed;

  /** Compiles the trace, unless the workspace has it already. */
  public TraceRun(Plan plan, Workspace workspace) {
    this.plan = plan;
    Trace trace = new TraceStore(workspace).open(plan.files(), plan.reading());
    if (plan.ttl() != null && !trace.has(Field.TIME)) {
      throw new BadInputException(
          "ttl needs the time of each request, and this trace has none. Leave ttl out.");
    }
    ServerConfig server = plan.server();
    IntToLongFunction slices =
        server == null || plan.sliceBytes() > 0
            ? object -> plan.sliceBytes()
            : Servers.sliceBytes(server, trace);
    demand = Demand.of(trace, plan.training().requests(trace), slices, workspace.scratch());
    models =
        new Models(
            demand.lookups(), demand.firstLookup(), plan.seed(), Models.Mode.SHARED, workspace);
    observed = Observed.of(trace, demand.firstMeasured());
  }

  public TraceSummary summary() {
    return demand.summary();
  }

  public Models models() {
    return models;
  }

  /** What is doubtful about the log, the cache sizes for it, and the models trained so far. */
  public List<Warning> warnings() {
    TraceSummary summary = summary();
    List<Warning> warnings = new ArrayList<>(summary.warnings());
    observed.flatMap(Observed::aboveBound).ifPresent(warnings::add);
    warnings.addAll(CacheSize.doubts(plan.cacheSizes(), summary));
    warnings.addAll(models.warnings());
    ServerConfig server = plan.server();
    if (server != null) {
      warnings.addAll(server.warnings(demand.requests()));
    }
    warnings.sort(Warning.ORDER);
    return warnings;
  }

  /** Trains or fetches what a policy needs. */
  public Design prepare(PolicySpec policy) {
    return policy.design(demand, models, plan.ttl());
  }

  public CellResult replay(PolicySpec policy, CacheSize size, Progress progress) {
    long bytes = bytes(size);
    Replay replay =
        Replay.of(
            demand,
            prepare(policy),
            size.unlimited() && policy.isServer() ? Design.UNLIMITED : bytes,
            progress);
    return new CellResult(
        policy.name(),
        size.text(),
        bytes,
        policy.isIdeal(),
        policy.isServer(),
        policy.revision(models.trace()),
        replay);
  }

  public TraceFacts facts() {
    Workers workers = models.workspace().workers();
    List<Long> sizes = plan.cacheSizes().stream().map(this::bytes).toList();
    return new TraceFacts(
        summary(),
        demand.firstMeasured(),
        observed.orElse(null),
        Bounds.of(demand, sizes, workers),
        Profile.of(demand, lru(), Collections.max(sizes), workers));
  }

  /** The times of a run that ends now, from {@code System.nanoTime()} between its stages. */
  public Timings timings(long start, long compiled, long trained, long replayed) {
    return new Timings(
        millis(start, compiled),
        millis(compiled, trained),
        millis(trained, replayed),
        millis(start, System.nanoTime()),
        models.trainMillis());
  }

  private static long millis(long from, long to) {
    return TimeUnit.NANOSECONDS.toMillis(to - from);
  }

  /** The built-in one, whatever the experiment's policies and the user's own classes are. */
  private Design lru() {
    return prepare(Catalog.builtIn().parse("lru").get(0));
  }

  private long bytes(CacheSize size) {
    return size.bytes(summary().footprintBytes());
  }
}
