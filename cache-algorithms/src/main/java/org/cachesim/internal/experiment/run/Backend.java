package org.cachesim.internal.experiment.run;

import java.util.List;
import java.util.function.Consumer;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.result.ExperimentResult;

/** Where traces are measured: in this JVM or on a cluster. The choice changes no result. */
public interface Backend extends AutoCloseable {
  /** Measures each plan. The sink gets the results one at a time, in the order that they end. */
  void measure(List<Plan> traces, Consumer<ExperimentResult> sink);

  @Override
  default void close() {}
}
