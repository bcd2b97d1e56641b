package org.cachesim.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.bound.Bounds;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;

/** Runs policies by name on one trace, with shared models and no experiment around them. */
public record Simulation(Models models) {
  private static final Catalog CATALOG = Catalog.builtIn();

  /** Measures every request. */
  public static Simulation of(Trace trace) {
    return of(trace, 0, Models.Mode.SHARED);
  }

  public static Simulation of(Trace trace, long trainingRequests, Models.Mode mode) {
    return new Simulation(new Models(trace, trainingRequests, 1, mode, workspace()));
  }

  /** A new, empty workspace under {@code target}. */
  public static Workspace workspace() {
    Path directory = Path.of("target", "test-work", UUID.randomUUID().toString());
    return new Workspace(directory, Workers.onAllCores(), Journal.SILENT);
  }

  public CacheDesign design(String policy) {
    return CATALOG.parse(policy).get(0).prepare(models, null);
  }

  public Engine start(String policy, long capacity) {
    return Engine.start(models.trace(), models.trainingRequests(), design(policy), capacity);
  }

  public Demand demand() {
    return Demand.plain(models.trace(), models.trainingRequests());
  }

  public Bound bound(long capacity) {
    return Bounds.of(demand(), List.of(capacity), models.workspace().workers()).get(0);
  }

  /** The counts of the measured part. */
  public Counts counts(String policy, long capacity) {
    return counts(design(policy), capacity);
  }

  public Counts counts(CacheDesign design, long capacity) {
    Progress progress = new Progress(Journal.SILENT, "", 1);
    return Replay.of(demand(), design, capacity, progress).measured();
  }

  /** A character for each request: {@code H} for a hit, a dot for a miss. */
  public String hits(String policy, long capacity) {
    Engine engine = start(policy, capacity);
    StringBuilder outcomes = new StringBuilder();
    while (engine.position() < models.trace().requests()) {
      outcomes.append(engine.serveNext() ? 'H' : '.');
    }
    return outcomes.toString();
  }

  /** The objects that are resident at the end, in order of first appearance: {@code "a c"}. */
  public String residents(String policy, long capacity) {
    Engine engine = start(policy, capacity);
    engine.serveUntil(models.trace().requests());
    return IntStream.range(0, models.trace().objects())
        .filter(engine.cache()::contains)
        .mapToObj(models.trace()::url)
        .collect(Collectors.joining(" "));
  }
}
