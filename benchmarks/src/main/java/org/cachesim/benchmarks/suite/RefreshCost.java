package org.cachesim.benchmarks.suite;

import java.util.concurrent.TimeUnit;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What it costs to keep a usage model up to date. The baseline is {@code refresh=never}.
 *
 * <pre>java -jar benchmarks.jar RefreshCost -p mined=lru+markov -p refresh=never,30m</pre>
 */
@State(Scope.Thread)
public class RefreshCost extends Suite {
  private static final int FOOTPRINTS_A_CACHE = 100;

  @Param({"lru+markov", "lru+fp-markov", "lfu+cluster", "ngram-gdsf", "pn-gram", "ipn-gram"})
  String mined;

  @Param({"never", "30m"})
  String refresh;

  @Param(WorkFolder.GENERATED)
  String trace;

  private final WorkFolder work = WorkFolder.standard();
  private Trace log;

  /** A cache that mines as it serves. */
  @State(Scope.Thread)
  public static class Live {
    Batches batches;

    @Setup
    public void train(RefreshCost cost, Batches counted) {
      batches = counted;
      batches.replay(
          new Passes(cost.work.models(cost.log, Models.Mode.LIVE), cost.policy(), cost.capacity()));
    }
  }

  @Setup
  public void read() {
    log = work.open(trace);
  }

  /** One request, with its counting and its share of the refreshes. */
  @Benchmark
  @OperationsPerInvocation(Batches.REQUESTS)
  public int request(Live cache) {
    return cache.batches.serve();
  }

  /** All the mining of the log, and one cell, as an experiment runs them. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Replay whole() {
    Models models = work.models(log, Models.Mode.SHARED);
    try (Workspace workspace = models.workspace()) {
      return Replay.of(
          Demand.plain(log, models.trainingRequests()),
          Policies.named(policy()).prepare(models, null),
          capacity(),
          new Progress(workspace.journal(), "Replaying", log.requests()));
    }
  }

  private String policy() {
    return mined + ":refresh=" + refresh;
  }

  private long capacity() {
    return log.summary().footprintBytes() / FOOTPRINTS_A_CACHE;
  }
}
