package org.cachesim.internal.report.compare;

import java.util.List;
import java.util.Optional;
import org.cachesim.internal.experiment.output.Statement;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.text.Human;

/**
 * Says how much smaller a cache the best policy needs to match {@code lru}. Only sizes that were
 * replayed count, since hit ratio need not rise with size.
 *
 * @param anchor the place of the size at which {@code lru} is to be matched
 * @param sized what has the size, such as {@code a cache}
 */
record Saving(
    Comparison comparison, Metric metric, Curve best, Curve lru, int anchor, String sized) {
  /** Nothing, unless a real policy with no prefetcher beats {@code lru} on average. */
  static Optional<Statement> of(
      Comparison comparison, Metric metric, long footprintBytes, String sized) {
    List<Curve> best = comparison.best(metric);
    return comparison
        .named("lru")
        .filter(lru -> comparison.sizes() > 1 && !best.contains(lru))
        .map(
            lru ->
                new Saving(
                    comparison,
                    metric,
                    best.get(0),
                    lru,
                    anchor(comparison, lru, metric, footprintBytes),
                    sized))
        .filter(saving -> saving.target() > 0)
        .map(Saving::statement);
  }

  /**
   * The smallest size at which {@code lru} does its best. Room that it has no use for must not
   * count as saved, so a size that holds every object is left out.
   */
  private static int anchor(Comparison comparison, Curve lru, Metric metric, long footprintBytes) {
    int anchor = 0;
    for (int size = 1; size < comparison.sizes(); size++) {
      if (comparison.cacheBytes(size) < footprintBytes
          && lru.at(size, metric) > lru.at(anchor, metric)) {
        anchor = size;
      }
    }
    return anchor;
  }

  private double target() {
    return lru.at(anchor, metric);
  }

  private Statement statement() {
    String topic = metric == Metric.HIT_RATIO ? "Size, for hits" : "Size, for bytes";
    String goal = "lru reaches " + Human.percent(target()) + " with " + size(anchor);
    int enough = 0;
    while (enough <= anchor && best.at(enough, metric) < target()) {
      enough++;
    }
    if (enough >= anchor) {
      return new Statement(
          topic,
          "These sizes show no smaller cache that matches lru's " + Wording.name(metric) + ".",
          goal
              + (anchor == 0
                  ? ". Add a smaller size to see what " + best.policy() + " needs."
                  : ", and "
                      + best.policy()
                      + " does not reach that at any smaller size measured. To find the size that it needs, set target."));
    }
    return new Statement(
        topic,
        headline(comparison.cacheBytes(enough)),
        goal
            + ". "
            + best.policy()
            + " has "
            + Human.percent(best.at(enough, metric))
            + " with "
            + size(enough)
            + (enough == 0 ? ", the smallest size measured." : "."));
  }

  /** The saving is rounded down, so that it is never overstated. */
  private String headline(long needed) {
    long whole = comparison.cacheBytes(anchor);
    long percent = (long) (100 * (double) (whole - needed) / (double) whole);
    return best.policy()
        + " matches lru's "
        + Wording.name(metric)
        + " with "
        + sized
        + " "
        + (percent == 0 ? "of about the same size." : "at least " + percent + "% smaller.");
  }

  private String size(int place) {
    return Human.bytes(comparison.cacheBytes(place));
  }
}
