package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Printable;

/** A level of a metric, for which the smallest cache is wanted. */
public record Target(Metric metric, BigDecimal level) {
  /** Reads {@code hitRatio:80%}. */
  static Target parse(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 2) {
      throw new BadInputException(
          Printable.quote(text)
              + " is not a target. Write a metric and its level, as in hitRatio:80%.");
    }
    Metric metric = GateReader.metric(parts[0]);
    return new Target(metric, GateReader.level(parts[1], metric));
  }

  /** Whether counts reach it. For {@code trafficRatio} it is a maximum. */
  public boolean isMetBy(Counts counts) {
    return metric
        .of(counts)
        .map(
            value ->
                BigDecimal.valueOf(value.part())
                    .compareTo(level.multiply(BigDecimal.valueOf(value.whole()))))
        .filter(order -> metric.higherIsBetter() ? order >= 0 : order <= 0)
        .isPresent();
  }

  /** Whether only a policy with a prefetcher has the metric. */
  public boolean needsPrefetcher() {
    return metric == Metric.PREFETCH_PRECISION || metric == Metric.PREFETCH_RECALL;
  }
}
