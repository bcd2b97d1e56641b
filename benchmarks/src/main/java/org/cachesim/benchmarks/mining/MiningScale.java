package org.cachesim.benchmarks.mining;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.benchmarks.suite.Policies;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.generate.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to mine a generated log and to replay it, in a heap of 2 GB. The log has one user and
 * one page for every 100 requests. {@code gdsf}, which mines nothing, is the baseline.
 *
 * <pre>java -jar benchmarks.jar MiningScale -p mined=pn-gram -p millions=1,10</pre>
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xmx2g", "-XX:+UseParallelGC"})
@State(Scope.Benchmark)
public class MiningScale {
  private static final int REQUESTS_A_USER = 100;
  private static final int WARM_UP_REQUESTS = 1_000_000;
  private static final int WARM_UP_RUNS = 3;
  private static final int FOOTPRINTS_A_CACHE = 100;

  @Param({
    "gdsf",
    "ngram-gdsf",
    "pn-gram",
    "ipn-gram",
    "lru+fp-markov",
    "lfu+cluster",
    "lfu+cluster:scope=all"
  })
  String mined;

  @Param({"1", "10"})
  int millions;

  private final WorkFolder work = WorkFolder.standard();
  private Trace trace;

  /** A policy whose mining is done. */
  @State(Scope.Benchmark)
  public static class Prepared {
    private Models models;
    private CacheDesign design;

    @Setup
    public void mine(MiningScale scale) {
      models = scale.work.models(scale.trace, Models.Mode.SHARED);
      design = Policies.named(scale.mined).prepare(models, null);
    }
  }

  /** Runs the smaller log first, or compiling the code would make the shorter run look slow. */
  @Setup
  public void warmUpAndRead() {
    trace = generated(WARM_UP_REQUESTS);
    for (int run = 0; run < WARM_UP_RUNS; run++) {
      Prepared small = new Prepared();
      small.mine(this);
      replay(small);
    }
    trace = generated(millions * 1_000_000L);
  }

  /** All that is done once for a trace: its models, and their predictions for every request. */
  @Benchmark
  public CacheDesign mine() {
    return Policies.named(mined).prepare(work.models(trace, Models.Mode.SHARED), null);
  }

  /** One cell, with a cache of 1% of the footprint. */
  @Benchmark
  public Replay replay(Prepared prepared) {
    long capacity = trace.summary().footprintBytes() / FOOTPRINTS_A_CACHE;
    Progress progress = new Progress(Journal.SILENT, "Replaying", trace.requests());
    return Replay.of(
        Demand.plain(trace, prepared.models.trainingRequests()),
        prepared.design,
        capacity,
        progress);
  }

  private Trace generated(long requests) {
    int users = Math.toIntExact(requests / REQUESTS_A_USER);
    Workload usual = Workload.DEFAULTS;
    Workload workload =
        new Workload(requests, users, users, usual.zipf(), usual.oneTimers(), usual.seed());
    return work.open(List.of(work.squidLog(workload)));
  }
}
