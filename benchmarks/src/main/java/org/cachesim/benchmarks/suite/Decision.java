package org.cachesim.benchmarks.suite;

import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.trace.Trace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One request's features, inference, priority and eviction, with nothing but training done
 * beforehand. Only {@link #withLookup} also finds the object by its URL, as a live proxy must.
 *
 * <pre>java -jar benchmarks.jar Decision -p policy=lru,svm-gdsf,horizon</pre>
 */
public class Decision extends Suite {
  /** The cache under test. */
  @State(Scope.Thread)
  public static class Proxy {
    @Param("lru")
    String policy;

    @Param("1%")
    String cacheSize;

    @Param(WorkFolder.GENERATED)
    String trace;

    Trace log;
    Passes passes;

    @Setup
    public void train() {
      WorkFolder work = WorkFolder.standard();
      log = work.open(trace);
      long capacity = CacheSize.parse(cacheSize).bytes(log.summary().footprintBytes());
      passes = new Passes(work.models(log, Models.Mode.LIVE), policy, capacity);
    }
  }

  /** The proxy, a batch of requests at a time. */
  @State(Scope.Thread)
  public static class InBatches {
    Batches batches;

    @Setup
    public void connect(Proxy proxy, Batches counted) {
      batches = counted;
      batches.replay(proxy.passes);
    }
  }

  /** The proxy's table of URLs. */
  @State(Scope.Thread)
  public static class Urls {
    KeyIndex index;

    @Setup
    public void fill(Proxy proxy) {
      index = new KeyIndex(proxy.log);
    }
  }

  /** The proxy, one request at a time. In sample mode, JMH does not time this set-up. */
  @State(Scope.Thread)
  public static class OneByOne {
    Passes passes;
    Engine engine;

    @Setup
    public void connect(Proxy proxy) {
      passes = proxy.passes;
    }

    @Setup(Level.Invocation)
    public void ready() {
      engine = passes.readyFor(1);
    }
  }

  @Benchmark
  @OperationsPerInvocation(Batches.REQUESTS)
  public int mean(InBatches proxy) {
    return proxy.batches.serve();
  }

  @Benchmark
  @OperationsPerInvocation(Batches.REQUESTS)
  public int withLookup(InBatches proxy, Urls urls) {
    return proxy.batches.serve(urls.index);
  }

  @Benchmark
  @BenchmarkMode(Mode.SampleTime)
  public boolean tail(OneByOne proxy) {
    return proxy.engine.serveNext();
  }

  /** What the harness and its clock cost, which each sample of {@link #tail} includes. */
  @Benchmark
  @BenchmarkMode({Mode.AverageTime, Mode.SampleTime})
  public boolean empty() {
    return false;
  }
}
