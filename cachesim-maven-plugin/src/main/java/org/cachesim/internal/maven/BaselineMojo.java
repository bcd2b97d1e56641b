package org.cachesim.internal.maven;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugins.annotations.Mojo;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.gate.BaselineFile;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.run.Backend;
import org.cachesim.internal.experiment.run.Runner;

/**
 * Replays the experiments that the POM declares, and writes src/cachesim/baseline/NAME.json for
 * each. Commit those files: maximumDrop thresholds hold later runs to them.
 */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends ProjectMojo {
  @Override
  void run(Runner runner, List<Plan> plans, Backend backend) {
    for (Plan plan : plans) {
      // None is replaced unless all can be, so that a study's baselines are of one run.
      Map<String, Baseline> baselines = new TreeMap<>();
      runner.measure(plan, backend, result -> baselines.put(result.name(), Baseline.of(result)));
      getLog().info("");
      baselines.forEach(
          (name, baseline) -> {
            BaselineFile file = new BaselineFile(baseDirectory(), name);
            file.write(baseline);
            getLog().info("Wrote " + file.label() + ". Commit it.");
          });
    }
  }
}
