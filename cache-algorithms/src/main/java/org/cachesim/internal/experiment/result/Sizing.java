package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/**
 * The smallest cache with which a policy reaches a target.
 *
 * @param ideal as for a cell
 * @param cacheBytes a size that was replayed; null if none reaches it
 * @param smallestPossible whether no smaller cache could be tried, so that one may do as well
 * @param fallsShortAt the largest size above it that was tried and misses the target, or null
 * @param entries whether every object's size is 1
 */
public record Sizing(
    String policy,
    boolean ideal,
    Metric metric,
    double target,
    @Nullable Long cacheBytes,
    boolean smallestPossible,
    @Nullable Long fallsShortAt,
    boolean entries)
    implements Serializable {
  /** Such as {@code hitRatio 80.00%}. */
  public String goal() {
    return metric.key() + (metric.higherIsBetter() ? " " : " at most ") + Human.percent(target);
  }

  /** The size in words. */
  public String answer() {
    if (cacheBytes == null) {
      return "out of reach";
    }
    return size(cacheBytes)
        + (smallestPossible ? ", the least tried" : "")
        + (fallsShortAt == null ? "" : ", but not " + size(fallsShortAt));
  }

  private String size(long bytes) {
    return entries ? Human.count(bytes, "object") : Human.bytes(bytes);
  }
}
