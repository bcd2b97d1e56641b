package org.cachesim.benchmarks.suite;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Serves requests one at a time, a batch to an invocation, and counts what happens. JMH stops its
 * clock between invocations, which is where a new pass starts. Reading the clock that often adds
 * less than 0.1 ns to a request.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
@SuppressWarnings("NullAway.Init") // The suite's own set-up calls replay.
public class Batches {
  static final int REQUESTS = 1_000;

  public long hits;
  public long evictions;
  public long allocatedBytes;

  private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
  private Passes passes;
  private Engine engine;
  private Counts before;
  private long allocatedBefore;

  void replay(Passes source) {
    passes = source;
  }

  @Setup(Level.Invocation)
  public void begin() {
    engine = passes.readyFor(REQUESTS);
    before = engine.counts();
    allocatedBefore = threads.getCurrentThreadAllocatedBytes();
  }

  /** Serves one batch, and gives its hits. */
  int serve() {
    int found = 0;
    for (int i = 0; i < REQUESTS; i++) {
      found += engine.serveNext() ? 1 : 0;
    }
    return found;
  }

  /** The same, with each object first looked up. The sum keeps the JIT from dropping that. */
  int serve(KeyIndex index) {
    int sum = 0;
    for (int i = 0; i < REQUESTS; i++) {
      sum += index.find(engine.position());
      sum += engine.serveNext() ? 1 : 0;
    }
    return sum;
  }

  @TearDown(Level.Invocation)
  public void end() {
    allocatedBytes += threads.getCurrentThreadAllocatedBytes() - allocatedBefore;
    Counts after = engine.counts();
    hits += after.hits() - before.hits();
    evictions += after.evictions() - before.evictions();
  }
}
