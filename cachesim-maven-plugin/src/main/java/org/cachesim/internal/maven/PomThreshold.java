package org.cachesim.internal.maven;

import org.apache.maven.plugins.annotations.Parameter;
import org.cachesim.internal.experiment.plan.Declaration;
import org.jspecify.annotations.Nullable;

/** A {@code <threshold>} element. Maven fills in the fields. */
public final class PomThreshold {
  @Parameter private @Nullable String policy;
  @Parameter private @Nullable String cacheSize;
  @Parameter private @Nullable String metric;
  @Parameter private @Nullable String minimum;
  @Parameter private @Nullable String maximum;
  @Parameter private @Nullable String over;
  @Parameter private @Nullable String minimumGain;
  @Parameter private @Nullable String maximumDrop;

  Declaration.Threshold declaration() {
    return new Declaration.Threshold(
        policy, cacheSize, metric, minimum, maximum, over, minimumGain, maximumDrop);
  }
}
