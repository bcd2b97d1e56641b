package org.cachesim.benchmarks.suite;

import org.cachesim.benchmarks.input.ScaledTrace;
import org.cachesim.benchmarks.input.Traffic;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.text.Names;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What a policy's own bookkeeping costs for one request. Models' outputs are worked out beforehand.
 *
 * <pre>java -jar benchmarks.jar PriorityUpdate -p policy=lru,gdsf -p residents=1000</pre>
 */
@State(Scope.Thread)
public class PriorityUpdate extends Suite {
  @Param("lru")
  String policy;

  @Param({"hits", "evictions", "mix"})
  String traffic;

  @Param({"1000", "10000", "100000", "1000000"})
  int residents;

  @Param(WorkFolder.GENERATED)
  String trace;

  private Batches batches;

  @Setup
  public void fill(Batches counted) {
    batches = counted;
    WorkFolder work = WorkFolder.standard();
    Traffic kind = Names.choose("traffic", traffic, Traffic.class);
    ScaledTrace scaled =
        ScaledTrace.of(work.open(trace), residents, kind, work.workspace().scratch());
    Models models = work.models(scaled.trace(), scaled.fillRequests(), Models.Mode.SHARED);
    batches.replay(new Passes(models, policy, scaled.capacity()));
  }

  @Benchmark
  @OperationsPerInvocation(Batches.REQUESTS)
  public int request() {
    return batches.serve();
  }
}
