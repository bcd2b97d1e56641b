package org.cachesim.internal.simulation.breakdown;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A cell's measured requests for one host, directory or type.
 *
 * @param group other people's text
 * @param observedHitRatio null if the real cache marked none of them
 */
public record Group(
    String group,
    long requests,
    long hits,
    long bytes,
    long hitBytes,
    @Nullable Double observedHitRatio)
    implements Serializable {
  public long misses() {
    return requests - hits;
  }

  public double hitRatio() {
    return (double) hits / (double) requests;
  }

  public double byteHitRatio() {
    return (double) hitBytes / (double) Math.max(1, bytes);
  }

  /** The same with each count multiplied. */
  public Group times(double factor) {
    return new Group(
        group,
        Math.round(factor * (double) requests),
        Math.round(factor * (double) hits),
        Math.round(factor * (double) bytes),
        Math.round(factor * (double) hitBytes),
        observedHitRatio);
  }
}
