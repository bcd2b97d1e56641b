package org.cachesim.benchmarks.league;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.benchmarks.suite.Policies;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.forecast.Forecasts;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.bound.Bounds;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;

/** The mean results of policies on one trace, at an experiment's default sizes and training. */
final class Standings {
  private static final int CENSUSES = 10;

  private final WorkFolder work;
  private final Trace trace;
  private final Models models;
  private final Demand demand;
  private final Workers workers;
  private final List<Long> sizes;

  /** A policy's mean hit ratio and byte hit ratio. */
  record Standing(String policy, double hits, double bytes) {
    static Standing of(String policy, List<Counts> cells) {
      return new Standing(
          policy,
          cells.stream().mapToDouble(c -> (double) c.hits() / c.requests()).sum() / cells.size(),
          cells.stream().mapToDouble(c -> (double) c.hitBytes() / c.bytes()).sum() / cells.size());
    }
  }

  Standings(WorkFolder work, Trace trace) {
    this.work = work;
    this.trace = trace;
    models = work.models(trace, Models.Mode.SHARED);
    demand = Demand.plain(trace, models.trainingRequests());
    workers = models.workspace().workers();
    sizes =
        Stream.of("0.1%", "1%", "5%", "10%")
            .map(size -> CacheSize.parse(size).bytes(trace.summary().footprintBytes()))
            .toList();
  }

  List<Standing> of(List<String> policies) {
    return policies.stream()
        .map(
            policy -> {
              CacheDesign design = Policies.named(policy).prepare(models, null);
              return Standing.of(policy, workers.map(sizes, size -> counts(design, size)));
            })
        .toList();
  }

  /** The mean of the bounds on the hit ratio. */
  double bound() {
    return Bounds.of(demand, sizes, workers).stream().mapToDouble(Bound::hitRatio).sum()
        / sizes.size();
  }

  /** Those of {@code horizon} when it remembers so many times the objects that each cache holds. */
  List<Standing> withHistories(List<Integer> multiples) {
    CacheDesign unlimited = Policies.named("horizon").prepare(models, null);
    List<Long> held = workers.map(sizes, size -> meanResidents(unlimited, size));
    List<Integer> cells = IntStream.range(0, sizes.size()).boxed().toList();
    return multiples.stream()
        .map(
            times ->
                Standing.of(
                    times + "x",
                    workers.map(cells, i -> remembering(times * held.get(i), sizes.get(i)))))
        .toList();
  }

  /** No other cell could share these forecasts, so it makes its own as it goes. */
  private Counts remembering(long objects, long size) {
    String policy = "horizon:history=" + Math.max(Forecasts.LEAST_HISTORY, objects);
    return counts(Policies.named(policy).prepare(work.models(trace, Models.Mode.LIVE), null), size);
  }

  private long meanResidents(CacheDesign design, long size) {
    long first = models.trainingRequests();
    Engine engine = Engine.start(trace, first, design, size);
    long sum = 0;
    for (int census = 1; census <= CENSUSES; census++) {
      engine.serveUntil(first + (trace.requests() - first) * census / CENSUSES);
      sum += IntStream.range(0, trace.objects()).filter(engine.cache()::contains).count();
    }
    return sum / CENSUSES;
  }

  private Counts counts(CacheDesign design, long size) {
    return Replay.of(demand, design, size, new Progress(Journal.SILENT, "", 1)).measured();
  }
}
