package org.cachesim.internal.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkEnv;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.plan.Planner;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.experiment.run.SizeSearch;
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
  private record Opened(TraceRun run, SizeSearch search) {}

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
    List<PolicySpec> policies = run.plan().policies();
    long compiled = System.nanoTime();

    job.cells().stream()
        .map(cell -> policies.get(cell / order.sizes()))
        .distinct()
        .forEach(run::prepare);
    long trained = System.nanoTime();

    Map<Integer, CellResult> cells = new HashMap<>();
    Map<Integer, List<Sizing>> sizing = new HashMap<>();
    job.cells().stream()
        .collect(Collectors.groupingBy(cell -> cell / order.sizes()))
        .forEach(
            (policy, numbers) -> {
              List<CellResult> own = replay(run, policies.get(policy), numbers);
              IntStream.range(0, own.size()).forEach(i -> cells.put(numbers.get(i), own.get(i)));
              // The job with a policy's first cell answers its targets.
              if (numbers.contains(policy * order.sizes())) {
                sizing.put(policy, trace.search().of(policies.get(policy), own));
              }
            });
    long replayed = System.nanoTime();

    TraceFacts facts = job.withFacts() ? run.facts() : null;
    Models models = run.models();
    return new Outcome.Part(
        models.trace().summary().fingerprint(),
        cells,
        sizing,
        facts,
        models.findings(),
        run.warnings(),
        run.timings(start, compiled, trained, replayed));
  }

  private List<CellResult> replay(TraceRun run, PolicySpec policy, List<Integer> cells) {
    Progress unseen = new Progress(Journal.SILENT, "Replaying", 1);
    List<CacheSize> sizes =
        cells.stream().map(cell -> run.plan().cacheSizes().get(cell % order.sizes())).toList();
    return run.passes(policy, sizes).stream()
        .flatMap(pass -> run.replay(policy, pass, unseen).stream())
        .toList();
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
      opened = new Opened(run, new SizeSearch(run));
      return opened;
    } finally {
      FileUtils.deleteQuietly(copies.toFile());
    }
  }
}
