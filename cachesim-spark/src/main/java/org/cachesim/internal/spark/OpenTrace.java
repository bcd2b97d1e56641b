package org.cachesim.internal.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkEnv;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.experiment.run.TraceRun;
import org.cachesim.internal.experiment.spark.Message;
import org.cachesim.internal.experiment.spark.TraceOrder;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;
import org.jspecify.annotations.Nullable;

/** A trace on one executor. The first of its jobs there fetches and compiles it. */
final class OpenTrace {
  private record Opened(Plan plan, TraceRun run) {}

  private final TraceOrder order;
  private final Cargo cargo;
  private final Workspace workspace;
  private final List<Message.Line> lines = new CopyOnWriteArrayList<>();
  private @Nullable Opened opened;

  OpenTrace(TraceOrder order, Cargo cargo, Path folder, Workers workers) {
    this.order = order;
    this.cargo = cargo;
    // Its lines of progress would be old by the time that they arrive.
    Journal journal =
        Journal.of(
            progress -> {}, warning -> lines.add(new Message.Line(order.name(), true, warning)));
    workspace = new Workspace(folder, workers, journal);
  }

  void close() {
    workspace.close();
  }

  List<Message.Line> lines() {
    return List.copyOf(lines);
  }

  Outcome.Part measure(Job job, Catalog catalog) throws IOException {
    long start = System.nanoTime();
    Opened trace = open(catalog);
    TraceRun run = trace.run();
    List<PolicySpec> policies = trace.plan().policies();
    long compiled = System.nanoTime();

    job.cells().stream()
        .map(cell -> policies.get(cell / order.sizes()))
        .distinct()
        .forEach(run::prepare);
    long trained = System.nanoTime();

    Progress unseen = new Progress(Journal.SILENT, "Replaying", 1);
    Map<Integer, CellResult> cells = new HashMap<>();
    for (int cell : job.cells()) {
      CacheSize size = trace.plan().cacheSizes().get(cell % order.sizes());
      cells.put(cell, run.replay(policies.get(cell / order.sizes()), size, unseen));
    }
    long replayed = System.nanoTime();

    TraceFacts facts = job.withFacts() ? run.facts() : null;
    Models models = run.models();
    return new Outcome.Part(
        models.trace().summary().fingerprint(),
        cells,
        facts,
        models.findings(),
        run.warnings(),
        run.timings(start, compiled, trained, replayed));
  }

  private synchronized Opened open(Catalog catalog) throws IOException {
    if (opened != null) {
      return opened;
    }
    Path copies = workspace.directory().resolve("logs-" + UUID.randomUUID());
    try {
      boolean shared = cargo.isShared(order);
      List<Path> files =
          shared
              ? order.logs().stream().map(log -> Path.of(log.path())).toList()
              : cargo.fetch(order, copies);
      Plan plan = new Planner(copies, catalog).plan(order.declaration(), files, order.server());
      TraceRun run = new TraceRun(plan, workspace);
      lines.add(
          new Message.Line(
              order.name(),
              false,
              (shared ? "Read in place by" : "Shipped to")
                  + " executor "
                  + SparkEnv.get().executorId()));
      run.warnings().forEach(workspace.journal()::warn);
      opened = new Opened(plan, run);
      return opened;
    } finally {
      FileUtils.deleteQuietly(copies.toFile());
    }
  }
}
