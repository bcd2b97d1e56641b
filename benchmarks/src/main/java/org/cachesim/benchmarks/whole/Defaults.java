package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what a run with no settings costs beside the simplest one, and what a second run saves. */
@Command(
    name = "defaults",
    description = "Times a first and a second run of the default policies against lru alone.")
public final class Defaults implements Callable<Integer> {
  @Option(names = "--lines", paramLabel = "N", description = "The length of the generated log.")
  int lines = 10_000_000;

  @Mixin Rounds rounds = new Rounds();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    int count = rounds.count();
    Path log = WorkFolder.standard().squidLog(lines);
    List<Maven.Simulation> alone = new ArrayList<>();
    List<Maven.Simulation> first = new ArrayList<>();
    List<Maven.Simulation> second = new ArrayList<>();
    for (int round = 0; round < count; round++) {
      alone.add(maven.simulate(log, "", "policies=lru"));
      List<Maven.Simulation> both = maven.simulateTwice(log);
      if (!both.get(0).results().equals(both.get(1).results())) {
        throw new IllegalStateException("The second run gave other results than the first");
      }
      first.add(both.get(0));
      second.add(both.get(1));
    }
    double lru = fastest(alone).cost().seconds();
    TextTable table = new TextTable();
    table.add(
        Human.count(lines, "line") + ", best of " + count,
        List.of("Compiling", "Training", "Replaying", "The rest", "Whole run", "Ratio"));
    table.add("lru", figures(fastest(alone), lru));
    table.add("Defaults", figures(fastest(first), lru));
    table.add("Defaults again", figures(fastest(second), lru));
    Figures.print(table);
    return 0;
  }

  private static Maven.Simulation fastest(List<Maven.Simulation> runs) {
    return runs.stream().min(Comparator.comparingDouble(run -> run.cost().seconds())).orElseThrow();
  }

  private static List<String> figures(Maven.Simulation run, double lru) {
    double whole = run.cost().seconds();
    double rest = whole - run.compileSeconds() - run.trainSeconds() - run.replaySeconds();
    return Stream.concat(
            Stream.of(run.compileSeconds(), run.trainSeconds(), run.replaySeconds(), rest, whole)
                .map(Figures::seconds),
            Stream.of(Figures.ratio(whole, lru)))
        .toList();
  }
}
