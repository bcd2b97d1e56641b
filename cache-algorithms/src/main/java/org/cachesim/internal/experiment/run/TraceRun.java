package org.cachesim.internal.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Topology;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.Timings;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.bound.Bounds;
import org.cachesim.internal.simulation.breakdown.Group;
import org.cachesim.internal.simulation.breakdown.Grouping;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.estimate.Estimator;
import org.cachesim.internal.simulation.estimate.LikelyError;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.network.WholeLog;
import org.cachesim.internal.simulation.profile.Profile;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.stack.LruSweep;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.cachesim.internal.trace.store.TraceStore;
import org.jspecify.annotations.Nullable;

/** One experiment's trace, opened, with the models that its cells share. Safe for many threads. */
public final class TraceRun {
  /** Fewer sizes of {@code lru} are replayed as fast one by one, and more take too much memory. */
  private static final int FEWEST_IN_A_SWEEP = 7;

  private static final int MOST_IN_A_SWEEP = 100;

  private final Plan plan;
  private final long trainingRequests;
  private final Demand demand;
  private final Models models;
  private final Optional<Observed> observed;
  private final Optional<Estimator> estimator;
  private final Optional<Grouping> grouping;
  private final Optional<NetworkRun> several;

  /** Compiles the trace, unless the workspace has it already. */
  public TraceRun(Plan plan, Workspace workspace) {
    this.plan = plan;
    Trace trace = new TraceStore(workspace).open(plan.files(), plan.reading());
    check(plan, trace);
    ServerConfig server = plan.server();
    IntToLongFunction slices =
        server == null || plan.sliceBytes() > 0
            ? object -> plan.sliceBytes()
            : Servers.sliceBytes(server, trace);
    trainingRequests = plan.training().requests(trace.whole());
    demand =
        Demand.of(trace, trace.requestsAmongFirst(trainingRequests), slices, workspace.scratch());
    models =
        new Models(
            demand.lookups(), demand.firstLookup(), plan.seed(), Models.Mode.SHARED, workspace);
    observed = Observed.of(trace.whole(), trainingRequests);
    estimator = trace.population().map(whole -> new Estimator(demand, whole, trainingRequests));
    grouping =
        Optional.ofNullable(plan.questions().groupBy())
            .map(by -> new Grouping(trace, demand.firstMeasured(), by));
    several =
        Optional.ofNullable(plan.topology())
            .map(
                topology ->
                    NetworkRun.of(
                        topology, plan, new WholeLog(demand, models, slices, plan.ttl())));
    plan.cacheSizes().forEach(size -> capacity(bytes(size)));
  }

  private static void check(Plan plan, Trace trace) {
    if (plan.ttl() != null && !trace.has(Field.TIME)) {
      throw new BadInputException(
          "ttl needs the time of each request, and this trace has none. Leave ttl out.");
    }
    if (!trace.has(Field.DURATION)
        && plan.questions().targets().stream()
            .anyMatch(target -> target.metric() == Metric.LATENCY_SAVED_RATIO)) {
      throw new BadInputException(
          "target: latencySavedRatio needs the duration of each request, and this log has none. Choose another metric.");
    }
  }

  public Plan plan() {
    return plan;
  }

  /** That of the whole trace, even where a sample is replayed. */
  public TraceSummary summary() {
    return estimator.map(Estimator::summary).orElse(demand.summary());
  }

  public Demand demand() {
    return demand;
  }

  public Models models() {
    return models;
  }

  public Optional<Observed> observed() {
    return observed;
  }

  /** What is doubtful about the log, the cache sizes for it, and the models trained so far. */
  public List<Warning> warnings() {
    TraceSummary summary = summary();
    List<Warning> warnings = new ArrayList<>(summary.warnings());
    if (Topology.isSet(plan.declaration(), Element.EDGES)) {
      warnings.removeIf(warning -> warning.code() == Warning.Code.SEVERAL_EDGES);
    }
    several.ifPresent(caches -> warnings.addAll(caches.warnings()));
    // Only the sample knows its objects.
    (estimator.isEmpty() ? observed : Observed.of(demand.requests(), demand.firstMeasured()))
        .flatMap(Observed::aboveBound)
        .ifPresent(warnings::add);
    warnings.addAll(CacheSize.doubts(Element.CACHE_SIZES, plan.cacheSizes(), summary));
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
    return several
        .map(caches -> caches.network().design(policy))
        .orElseGet(() -> policy.designAlone(demand, models, plan.ttl()));
  }

  /** A policy's sizes, in the same order, in lots that each take one pass over the trace. */
  public List<List<CacheSize>> passes(PolicySpec policy, List<CacheSize> sizes) {
    int lot = sizes.size() >= FEWEST_IN_A_SWEEP && sweeps(policy) ? MOST_IN_A_SWEEP : 1;
    return IntStream.iterate(0, from -> from < sizes.size(), from -> from + lot)
        .mapToObj(from -> sizes.subList(from, Math.min(sizes.size(), from + lot)))
        .toList();
  }

  private boolean sweeps(PolicySpec policy) {
    return policy.isPlainLru()
        && plan.ttl() == null
        && LruSweep.suits(demand)
        && estimator.isEmpty()
        && grouping.isEmpty()
        && several.isEmpty();
  }

  /** The cells of one of the {@link #passes}. */
  public List<CellResult> replay(PolicySpec policy, List<CacheSize> pass, Progress progress) {
    if (pass.size() == 1) {
      return List.of(replay(policy, pass.get(0), progress));
    }
    List<Replay> replays = LruSweep.of(demand, pass.stream().map(this::bytes).toList(), progress);
    return IntStream.range(0, pass.size())
        .mapToObj(i -> cell(policy, pass.get(i), replays.get(i), List.of(), null))
        .toList();
  }

  public CellResult replay(PolicySpec policy, CacheSize size, Progress progress) {
    Optional<Grouping.Hits> groups = grouping.map(all -> all.new Hits());
    Optional<Estimator.Misses> misses =
        estimator.map(
            scale ->
                scale
                .new Misses(
                    policy.forcesLifetimes(),
                    policy.has(PolicyType.Trait.UNBOUNDED) ? Design.UNLIMITED : bytes(size)));
    Replay replay =
        Replay.of(
            demand,
            prepare(policy),
            capacity(policy, size),
            progress,
            Stream.<Watcher>concat(groups.stream(), misses.stream()).toArray(Watcher[]::new));
    return cell(
        policy,
        size,
        misses.map(sampled -> sampled.scale(replay)).orElse(replay),
        groups.map(Grouping.Hits::groups).orElse(List.of()).stream()
            .map(group -> estimator.map(scale -> group.times(1 / scale.share())).orElse(group))
            .toList(),
        misses.map(Estimator.Misses::likelyError).orElse(null));
  }

  private CellResult cell(
      PolicySpec policy,
      CacheSize size,
      Replay replay,
      List<Group> groups,
      @Nullable LikelyError error) {
    return new CellResult(
        policy.name(),
        size.label(summary().footprintBytes()),
        bytes(size),
        policy.isIdeal(),
        policy.isServer(),
        policy.revision(models.trace()),
        replay,
        groups,
        error);
  }

  public TraceFacts facts() {
    return new TraceFacts(
        summary(),
        trainingRequests,
        observed.orElse(null),
        bounds(plan.cacheSizes().stream().map(this::bytes).toList()),
        Profile.of(demand, several.isPresent() ? null : subject(), models.workspace().workers()),
        estimator
            .map(scale -> new TraceFacts.Sampled(scale.share(), demand.summary()))
            .orElse(null),
        several.map(NetworkRun::arrangement).orElse(null));
  }

  /** The bound for each size, in the same order. For an edge's, it is that of all the room. */
  List<Bound> bounds(List<Long> sizes) {
    List<Long> rooms =
        sizes.stream()
            .map(
                size ->
                    several
                        .map(caches -> caches.arrangement().room(size))
                        .orElseGet(() -> capacity(size)))
            .toList();
    List<Bound> bounds = Bounds.of(demand, rooms, models.workspace().workers());
    return IntStream.range(0, sizes.size())
        .mapToObj(
            i ->
                estimator
                    .map(scale -> scale.bound(sizes.get(i), bounds.get(i)))
                    .orElseGet(
                        () ->
                            new Bound(
                                sizes.get(i),
                                bounds.get(i).hitRatio(),
                                bounds.get(i).byteHitRatio())))
        .toList();
  }

  /** The first server, or else the built-in {@code lru}. */
  private Profile.Subject subject() {
    PolicySpec policy =
        plan.policies().stream()
            .filter(PolicySpec::isServer)
            .findFirst()
            .orElseGet(() -> Catalog.builtIn().parse("lru").get(0));
    CacheSize size =
        ExperimentResult.mostTelling(
            plan.cacheSizes(), CacheSize::isCurrent, this::bytes, summary());
    return new Profile.Subject(prepare(policy), bytes(size), capacity(policy, size), plan.ttl());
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

  /** The smallest cache that can be replayed. */
  long smallestCache() {
    return estimator.map(Estimator::smallestCache).orElse(1L);
  }

  long bytes(CacheSize size) {
    return size.bytes(summary().footprintBytes());
  }

  private long capacity(PolicySpec policy, CacheSize size) {
    return size.unlimited() && policy.isServer() ? Design.UNLIMITED : capacity(bytes(size));
  }

  private long capacity(long cacheBytes) {
    return estimator.map(scale -> scale.capacity(cacheBytes)).orElse(cacheBytes);
  }
}
