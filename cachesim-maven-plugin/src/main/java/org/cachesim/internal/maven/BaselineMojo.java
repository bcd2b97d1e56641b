package org.cachesim.internal.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.cachesim.internal.experiment.Plan;
import org.cachesim.internal.gate.Baseline;
import org.cachesim.internal.gate.BaselineFile;
import org.cachesim.internal.run.Runner;

/**
 * Replays the experiments that the POM declares, and writes src/cachesim/baseline/NAME.json for
 * each. Commit those files: maximumDrop thresholds hold later runs to them.
 */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends ProjectMojo {
  @Override
  void run(Runner runner, List<Plan> plans) {
    for (Plan plan : plans) {
      BaselineFile file = new BaselineFile(baseDirectory(), plan.name());
      file.write(Baseline.of(runner.measure(plan)));
      getLog().info("");
      getLog().info("Wrote " + file.label() + ". Commit it.");
    }
  }
}
