package org.cachesim.internal.report.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.output.Statement;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.text.Human;

/**
 * Says which real policy is best by one metric. Prefetchers buy their hits with traffic, so they
 * are ranked apart, and each figure of theirs comes with that price.
 */
record Ranking(Comparison comparison, Metric metric) {
  /** The comparison must have a real policy. */
  Statement statement(String topic) {
    List<Curve> best = comparison.best(metric);
    List<Curve> rivals = comparison.real(metric, best.get(0).prefetches());
    String detail =
        Stream.of(figures(best, rivals), exceptions(best, rivals), prefetching(best.get(0)))
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" "));
    return new Statement(topic, headline(best, rivals), detail);
  }

  private String headline(List<Curve> best, List<Curve> rivals) {
    String name = Wording.name(metric);
    Curve first = best.get(0);
    boolean apart = !first.prefetches() && !comparison.real(metric, true).isEmpty();
    String scope = apart ? " without prefetching." : ".";
    if (rivals.size() == 1) {
      return first.policy() + " has a " + name + " of " + value(first) + scope;
    }
    if (best.size() == 1) {
      return first.policy() + " has the best " + name + scope;
    }
    return Wording.policies(best)
        + (best.size() == rivals.size() ? " tie in " : " tie for the best ")
        + name
        + scope;
  }

  private String figures(List<Curve> best, List<Curve> rivals) {
    Curve first = best.get(0);
    String where =
        comparison.sizes() == 1
            ? "at " + Human.bytes(comparison.cacheBytes(0))
            : "on average over the " + comparison.sizes() + " cache sizes";
    String sentence =
        rivals.size() == 1
            ? "That is " + where
            : (best.size() == 1 ? "It" : first.prefetches() ? first.policy() : "Each")
                + " reaches "
                + value(first)
                + " "
                + where;
    if (best.size() < rivals.size()) {
      Curve reference = comparison.reference();
      Curve other =
          rivals.contains(reference) && !best.contains(reference)
              ? reference
              : rivals.get(best.size());
      sentence += ", against " + value(other) + " for " + other.policy();
    }
    return sentence
        + comparison
            .shareOfBound(first, metric)
            .filter(unused -> !first.prefetches())
            .map(
                share ->
                    ", and is "
                        + (rivals.size() == 1 ? "" : "at ")
                        + Wording.share(share)
                        + " of the upper bound")
            .orElse("")
        + ".";
  }

  /** The sizes at which the best on average is not the best. */
  private String exceptions(List<Curve> best, List<Curve> rivals) {
    List<String> sizes = new ArrayList<>();
    Set<Curve> ahead = new LinkedHashSet<>();
    for (int i = 0; i < comparison.sizes(); i++) {
      int size = i;
      Comparator<Curve> order = Comparator.comparingDouble(curve -> curve.at(size, metric));
      Curve leader = Collections.max(rivals, order);
      if (order.compare(leader, Collections.max(best, order)) > 0) {
        sizes.add(Human.bytes(comparison.cacheBytes(size)));
        ahead.add(leader);
      }
    }
    if (sizes.isEmpty()) {
      return "";
    }
    return "At "
        + Wording.list(sizes)
        + ", "
        + (ahead.size() == 1 ? ahead.iterator().next().policy() + " is" : "others are")
        + " ahead.";
  }

  private String prefetching(Curve best) {
    List<Curve> prefetchers = comparison.real(metric, true);
    if (best.prefetches() || prefetchers.isEmpty()) {
      return "";
    }
    Curve first = prefetchers.get(0);
    if (first.mean(metric) <= best.mean(metric)) {
      return "No prefetcher does better.";
    }
    return "With prefetching, "
        + first.policy()
        + " reaches "
        + Human.percent(first.mean(metric))
        + ", at a traffic ratio of "
        + Wording.decimal(first.mean(Metric.TRAFFIC_RATIO))
        + " against "
        + Wording.decimal(best.mean(Metric.TRAFFIC_RATIO))
        + " for "
        + best.policy()
        + ".";
  }

  private String value(Curve curve) {
    return Human.percent(curve.mean(metric))
        + (curve.prefetches() ? " (" + Wording.traffic(curve) + ")" : "");
  }
}
