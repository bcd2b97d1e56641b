package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.util.List;
import org.cachesim.internal.experiment.result.Metric;
import org.jspecify.annotations.Nullable;

/**
 * A checked threshold.
 *
 * @param declared what it was made from
 * @param policies the experiment's policies that it applies to, perhaps none
 * @param cacheSize the size that it applies to, or null for all
 * @param limits at least one
 */
public record Gate(
    Declaration.Threshold declared,
    List<String> policies,
    @Nullable CacheSize cacheSize,
    Metric metric,
    List<Limit> limits) {

  /** One condition of a threshold. */
  public sealed interface Limit {
    BigDecimal value();
  }

  /** The metric is at least this. */
  public record Minimum(BigDecimal value) implements Limit {}

  /** The metric is at most this. */
  public record Maximum(BigDecimal value) implements Limit {}

  /** The metric is better than that of the policy {@code over} by at least this share of it. */
  public record MinimumGain(BigDecimal value, String over) implements Limit {}

  /** The metric is worse than in the baseline by at most this. */
  public record MaximumDrop(BigDecimal value) implements Limit {}
}
