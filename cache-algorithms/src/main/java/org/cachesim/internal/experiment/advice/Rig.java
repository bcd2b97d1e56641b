package org.cachesim.internal.experiment.advice;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.Servers;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Replays one log under any {@link Setup}, and says nothing meanwhile. Threads may share it. */
final class Rig {
  private final TraceRun run;
  private final Planner planner;
  private final @Nullable Path config;
  private final Workspace quiet;
  private final Models models;

  /** What came of a replay. Its size is the footprint if it had no limit. */
  record Played(long cacheBytes, Counts counts) {}

  Rig(TraceRun run, Planner planner, @Nullable Path config) {
    this.run = run;
    this.planner = planner;
    this.config = config;
    Workspace workspace = run.models().workspace();
    quiet =
        new Workspace(
            workspace.directory(), workspace.workers(), Journal.SILENT, workspace.mappings());
    models =
        new Models(
            run.demand().lookups(),
            run.demand().firstLookup(),
            run.plan().seed(),
            Models.Mode.SHARED,
            quiet);
  }

  Demand demand() {
    return run.demand();
  }

  Workspace workspace() {
    return run.models().workspace();
  }

  Played replay(Setup setup, Watcher... watchers) {
    if (setup.ignored().isEmpty()) {
      return replay(
          setup,
          setup.lifetimeFactor() == 1 ? demand() : withLifetimesTimes(setup.lifetimeFactor()),
          models,
          watchers);
    }
    Plan plan = run.plan();
    List<String> ignored =
        Stream.concat(plan.reading().keys().ignoreQuery().stream(), setup.ignored().stream())
            .toList();
    Declaration rekeyed = plan.declaration().with(Element.IGNORE_QUERY, String.join(",", ignored));
    try (Workspace own = quiet.apart()) {
      TraceRun other = new TraceRun(planner.plan(rekeyed, plan.files(), plan.server()), own);
      if (other.summary().requests() != run.summary().requests()) {
        throw new BadInputException("the log has changed during the run. Run it on a copy.");
      }
      return replay(setup, other.demand(), other.models(), watchers);
    }
  }

  private Played replay(Setup setup, Demand demand, Models itsModels, Watcher[] watchers) {
    Catalog catalog = Catalog.builtIn();
    long capacity = setup.cacheBytes();
    if (config != null) {
      ServerConfig server =
          setup.edits().isEmpty()
              ? Objects.requireNonNull(run.plan().server())
              : Servers.read(new ConfigFiles(config, setup.edits())).config();
      catalog = catalog.with(server);
      capacity = capacity == 0 ? server.bytes() : capacity;
    }
    Design design = catalog.parse(setup.policy()).get(0).design(demand, itsModels, setup.ttl());
    Counts counts =
        Replay.of(demand, design, capacity, new Progress(Journal.SILENT, "Trying", 1), watchers)
            .measured();
    return new Played(
        capacity == Design.UNLIMITED ? demand.summary().footprintBytes() : capacity, counts);
  }

  private Demand withLifetimesTimes(int factor) {
    Demand demand = demand();
    return new Demand(
        longer(demand.requests(), factor),
        demand.summary(),
        demand.firstMeasured(),
        longer(demand.lookups(), factor),
        demand.firstLookup(),
        demand.links());
  }

  private Trace longer(Trace trace, int factor) {
    return trace
        .column(Field.LIFETIME)
        .map(
            logged -> {
              Column longer = quiet.scratch().column(trace.requests(), Integer.BYTES);
              for (long request = 0; request < trace.requests(); request++) {
                int stored = logged.getInt(request);
                longer.putInt(
                    request,
                    stored > 1
                        ? (int) Math.min(Integer.MAX_VALUE, (stored - 1L) * factor + 1)
                        : stored);
              }
              return trace.with(Field.LIFETIME, longer);
            })
        .orElse(trace);
  }
}
