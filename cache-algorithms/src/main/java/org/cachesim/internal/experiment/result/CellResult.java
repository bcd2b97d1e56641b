package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cachesim.internal.simulation.breakdown.Group;
import org.cachesim.internal.simulation.estimate.LikelyError;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.simulation.server.ServerType;
import org.jspecify.annotations.Nullable;

/**
 * One policy at one cache size.
 *
 * @param policy the name as written, in lower case, with a sweep's one value
 * @param cacheSize the size as written
 * @param ideal whether the policy looks ahead or ignores the size, and so never counts as the best
 * @param server whether it is the model of a server, which may hold more than its size
 * @param revision of the policy's rules: 0 until a release changes them
 * @param groups none without {@code groupBy}
 * @param likelyError null unless the counts are estimates from a sample
 */
public record CellResult(
    String policy,
    String cacheSize,
    long cacheBytes,
    boolean ideal,
    boolean server,
    int revision,
    Replay replay,
    List<Group> groups,
    @Nullable LikelyError likelyError)
    implements Serializable {

  /** The counts of the measured part. */
  public Counts counts() {
    return replay.measured();
  }

  /** For an experiment with several caches. */
  public Tiers tiers() {
    return Objects.requireNonNull(replay.tiers());
  }

  /** Whether its size is the one that a config sets. */
  public boolean isAtConfiguredSize() {
    return cacheSize.equalsIgnoreCase(ServerType.CURRENT);
  }

  public boolean prefetches() {
    return counts().prefetch() != null;
  }

  /**
   * Whether its traffic is other than the bytes of its misses, so that the byte hit ratio does not
   * tell it.
   */
  public boolean fetchesMoreOrLess() {
    return prefetches() || counts().fetchedBytes() != counts().bytes() - counts().hitBytes();
  }

  public Optional<Double> value(Metric metric) {
    return metric.of(counts()).map(Metric.Fraction::value);
  }
}
