package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.Optional;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Replay;

/**
 * One policy at one cache size.
 *
 * @param policy the name as written, in lower case, with a sweep's one value
 * @param cacheSize the size as written
 * @param ideal whether the policy looks ahead or ignores the size, and so never counts as the best
 * @param revision of the policy's rules: 0 until a release changes them
 */
public record CellResult(
    String policy, String cacheSize, long cacheBytes, boolean ideal, int revision, Replay replay)
    implements Serializable {

  /** The counts of the measured part. */
  public Counts counts() {
    return replay.measured();
  }

  public boolean prefetches() {
    return counts().prefetch() != null;
  }

  public Optional<Double> value(Metric metric) {
    return metric.of(counts()).map(Metric.Fraction::value);
  }
}
