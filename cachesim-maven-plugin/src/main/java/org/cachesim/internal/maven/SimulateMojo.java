package org.cachesim.internal.maven;

import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.result.Metric;
import org.jspecify.annotations.Nullable;

/**
 * Replays one log with no POM, as the experiment adhoc, and writes its reports under
 * target/cachesim in the current directory. It needs only -Dcachesim.trace=FILE.
 */
@Mojo(name = "simulate", requiresProject = false, aggregator = true, threadSafe = true)
public final class SimulateMojo extends ReplayMojo {
  /** Fails the build if any policy's hit ratio at any size is below this, as in 0.4 or 40%. */
  @Parameter(property = "cachesim.minimumHitRatio")
  private @Nullable String minimumHitRatio;

  /** Fails the build if any policy's byte hit ratio at any size is below this. */
  @Parameter(property = "cachesim.minimumByteHitRatio")
  private @Nullable String minimumByteHitRatio;

  @Override
  List<Declaration> declared() {
    List<Declaration.Threshold> thresholds =
        Stream.concat(
                minimum(Metric.HIT_RATIO, minimumHitRatio),
                minimum(Metric.BYTE_HIT_RATIO, minimumByteHitRatio))
            .toList();
    return List.of(Declaration.named("adhoc").with(thresholds));
  }

  private static Stream<Declaration.Threshold> minimum(Metric metric, @Nullable String limit) {
    return limit == null
        ? Stream.empty()
        : Stream.of(
            new Declaration.Threshold(null, null, metric.key(), limit, null, null, null, null));
  }
}
