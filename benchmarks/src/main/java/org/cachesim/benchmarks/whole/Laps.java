package org.cachesim.benchmarks.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cachesim.internal.support.text.TextTable;

/** The times of each policy alone, over a race's rounds. */
final class Laps {
  /**
   * Seconds.
   *
   * @param theirs libCacheSim's, which include reading the trace and looking up its ids
   * @param compile ours for those two, which is paid once for any number of policies
   */
  record Lap(double theirs, double replay, double compile) {}

  private final Map<String, List<Lap>> byPolicy = new LinkedHashMap<>();

  void add(String policy, Lap lap) {
    byPolicy.computeIfAbsent(policy, name -> new ArrayList<>()).add(lap);
  }

  /** Each side's best of the rounds. The geometric mean keeps one slow policy from deciding. */
  TextTable table() {
    TextTable table = new TextTable();
    table.add("Replay alone", List.of("libCacheSim", "cachesim", "Speed-up", "With compiling"));
    List<Lap> bests = new ArrayList<>();
    byPolicy.forEach(
        (policy, laps) -> {
          Lap best =
              new Lap(
                  Figures.best(laps, Lap::theirs),
                  Figures.best(laps, Lap::replay),
                  Figures.best(laps, Lap::compile));
          bests.add(best);
          table.add(
              policy,
              row(Figures.seconds(best.theirs), Figures.seconds(best.replay), List.of(best)));
        });
    table.add("Geometric mean", row("", "", bests));
    int rounds = byPolicy.values().iterator().next().size();
    IntStream.range(0, rounds)
        .forEach(
            round ->
                table.add(
                    "  in round " + (round + 1),
                    row("", "", byPolicy.values().stream().map(all -> all.get(round)).toList())));
    return table;
  }

  private static List<String> row(String theirTime, String ourTime, List<Lap> laps) {
    double theirs = geometricMean(laps, Lap::theirs);
    return List.of(
        theirTime,
        ourTime,
        Figures.ratio(theirs, geometricMean(laps, Lap::replay)),
        Figures.ratio(theirs, geometricMean(laps, lap -> lap.replay + lap.compile)));
  }

  private static double geometricMean(List<Lap> laps, ToDoubleFunction<Lap> time) {
    return StatUtils.geometricMean(laps.stream().mapToDouble(time).toArray());
  }
}
