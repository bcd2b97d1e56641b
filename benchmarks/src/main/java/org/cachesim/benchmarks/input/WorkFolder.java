package org.cachesim.benchmarks.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.generate.GeneratedLog;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.internal.trace.store.TraceFiles;
import org.cachesim.internal.trace.store.TraceStore;

/** Keeps generated logs, compiled traces and trained models from one fork or run to the next. */
public record WorkFolder(Path path) {
  /** The value of the parameter {@code trace} that stands for a generated log. */
  public static final String GENERATED = "generated";

  private static final Workload WORKLOAD = new Workload(400_000, 20_000, 4_000, 0.8, 0.1, 1);
  private static final long SEED = 1;
  private static final int LINES_A_PAGE = 50;
  private static final int LINES_A_USER = 500;

  /** The folder that the system property {@code benchmarks.work} names. JMH's forks inherit it. */
  public static WorkFolder standard() {
    return new WorkFolder(
        Path.of(System.getProperty("benchmarks.work", "target/benchmarks-work")).toAbsolutePath());
  }

  public Workspace workspace() {
    return new Workspace(
        path.resolve("cache"), Workers.onAllCores(), Journal.of(line -> {}, System.err::println));
  }

  /** The files that a value of the parameter {@code trace} names. */
  public List<Path> files(String trace) {
    return trace.equals(GENERATED)
        ? List.of(squidLog(WORKLOAD))
        : TraceFiles.find(Path.of("").toAbsolutePath(), trace);
  }

  /** Reads logs as an experiment does by default. */
  public Trace open(List<Path> files) {
    return new TraceStore(workspace()).open(files, ReadOptions.DEFAULT);
  }

  public Trace open(String trace) {
    return open(files(trace));
  }

  /** Models that learn from the first 30% of a trace, as an experiment's do by default. */
  public Models models(Trace trace, Models.Mode mode) {
    return models(trace, trace.requests() * 3 / 10, mode);
  }

  public Models models(Trace trace, long trainingRequests, Models.Mode mode) {
    return new Models(trace, trainingRequests, SEED, mode, workspace());
  }

  /** A generated log, written unless it is there already. */
  public Path squidLog(int lines) {
    if (lines < 1) {
      throw new BadInputException("--lines is " + lines + ". Give 1 or more.");
    }
    Workload usual = Workload.DEFAULTS;
    return squidLog(
        new Workload(
            lines,
            1 + lines / LINES_A_PAGE,
            1 + lines / LINES_A_USER,
            usual.zipf(),
            usual.oneTimers(),
            usual.seed()));
  }

  /** The same for any workload. */
  public Path squidLog(Workload workload) {
    Path file =
        path.resolve("squid-" + Integer.toHexString(workload.toString().hashCode()) + ".log");
    if (!Files.exists(file)) {
      AtomicFile.write(file, out -> GeneratedLog.write(workload, out));
    }
    return file;
  }

  /** A binary trace, written unless it is there already. */
  public Path oracleGeneral(BinaryTrace trace) {
    Path file = path.resolve(trace.fileName());
    if (!Files.exists(file)) {
      trace.write(file);
    }
    return file;
  }
}
