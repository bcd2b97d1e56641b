package org.cachesim.internal.experiment.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.support.text.Human;

/**
 * Chooses among changes on the first half of the measured part, and keeps only those that gain on
 * the second half too. So what gains by chance, as the best of many will, is left out.
 */
record Shortlist(Trials trials, List<Change> singles) {

  /**
   * Those that mend a trap come first, with the others of their price. Each price is then ranked by
   * gain.
   */
  List<Change> choose() {
    trials.run("Trying changes", singles.stream().map(Change::setup).toList());
    List<Change> alone =
        Change.bySetting(singles).stream()
            .flatMap(
                values ->
                    Stream.of(Gain.Aim.values())
                        .flatMap(
                            aim ->
                                trials
                                    .best(values, aim)
                                    .filter(change -> trials.isClear(change, aim))
                                    .stream()))
            .toList();
    Stream<Change> together = new Combinations(trials, singles).find().stream();
    // Two ways to the same cache, such as moving a line and setting it, are listed once.
    Map<List<Object>, Change> kept = new LinkedHashMap<>();
    Stream.concat(alone.stream(), together)
        .forEach(
            change ->
                kept.putIfAbsent(
                    List.of(
                        change.tweaks().stream().map(Tweak::setting).collect(Collectors.toSet()),
                        trials.of(change.setup()).played()),
                    change));
    Set<Tweak.Price> urgent =
        kept.values().stream()
            .filter(change -> !change.trap().isEmpty())
            .map(Change::price)
            .collect(Collectors.toSet());
    return kept.values().stream()
        .sorted(
            Comparator.comparing((Change change) -> !urgent.contains(change.price()))
                .thenComparing(Change::price)
                .thenComparing(change -> change.trap().isEmpty())
                .thenComparingDouble(change -> -worth(change)))
        .toList();
  }

  /**
   * The mistakes whose mending makes any difference, whether they are among those listed or not.
   */
  List<String> traps(List<Change> listed) {
    return singles.stream()
        .filter(
            change ->
                !change.trap().isEmpty()
                    && !trials.of(change.setup()).played().counts().equals(trials.today().counts()))
        .collect(
            Collectors.toMap(
                Change::trap, change -> change, (mild, bold) -> bold, LinkedHashMap::new))
        .values()
        .stream()
        .map(
            change ->
                change.trap()
                    + (listed.stream().anyMatch(row -> row.trap().equals(change.trap()))
                        ? ""
                        : effect(change)))
        .toList();
  }

  private String effect(Change change) {
    double rise =
        Metric.HIT_RATIO.value(trials.of(change.setup()).played().counts())
            - Metric.HIT_RATIO.value(trials.today().counts());
    return " Mending it "
        + (rise < 0 ? "costs " : "gains ")
        + Human.points(Math.abs(rise))
        + " of hit ratio.";
  }

  /** The points of hits gained and of traffic spared, added up. */
  private double worth(Change change) {
    Counts counts = trials.of(change.setup()).played().counts();
    return Metric.HIT_RATIO.value(counts) - Metric.TRAFFIC_RATIO.value(counts);
  }
}
