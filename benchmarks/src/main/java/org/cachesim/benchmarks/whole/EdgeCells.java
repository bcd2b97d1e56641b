package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what many edges cost beside a single cache. */
@Command(name = "edges", description = "Times a cell of many edges against one of a single cache.")
public final class EdgeCells implements Callable<Integer> {
  private static final List<String> BEHIND =
      List.of("", "parent=gdsf@10%", "siblings=true", "siblings=true parent=gdsf@10% ttl=10m");

  @Option(names = "--edges", paramLabel = "N", description = "How many, which are fed at random.")
  int edges = 200;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "That of each edge, and of the single cache.")
  String cacheSize = "1%";

  @Option(names = "--heap", paramLabel = "SIZE", description = "Maven's heap, as -Xmx takes it.")
  String heap = "1g";

  @Mixin TraceSize size = new TraceSize();
  @Mixin Rounds rounds = new Rounds();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path trace = WorkFolder.standard().oracleGeneral(size.trace(true));
    List<Maven.Simulation> single = new ArrayList<>();
    Map<String, List<Maven.Simulation>> several = new LinkedHashMap<>();
    for (int round = 0; round < rounds.count(); round++) {
      single.add(run(trace, ""));
      for (String behind : BEHIND) {
        several
            .computeIfAbsent(behind, first -> new ArrayList<>())
            .add(run(trace, "edges=" + edges + " routing=random " + behind));
      }
    }
    double compile = Figures.best(single, Maven.Simulation::compileSeconds);
    // Dealing the requests out to the edges is timed as a part of compiling.
    ToDoubleFunction<Maven.Simulation> cell =
        run -> run.compileSeconds() - compile + run.trainSeconds() + run.replaySeconds();
    double one = Figures.best(single, Maven.Simulation::replaySeconds);
    double whole = Figures.best(single, Maven.Simulation::totalSeconds);
    TextTable table = new TextTable();
    table.add(
        "gdsf, -Xmx" + heap, List.of("Dealing and replaying", "Ratio", "All stages", "Ratio"));
    table.add("One cache", List.of(Figures.seconds(one), "", Figures.seconds(whole), ""));
    several.forEach(
        (behind, runs) -> {
          double time = Figures.best(runs, cell);
          double all = Figures.best(runs, Maven.Simulation::totalSeconds);
          table.add(
              Human.count(edges, "edge") + " " + behind,
              List.of(
                  Figures.seconds(time),
                  Figures.ratio(time, one),
                  Figures.seconds(all),
                  Figures.ratio(all, whole)));
        });
    Figures.print(table);
    return 0;
  }

  private Maven.Simulation run(Path trace, String settings)
      throws IOException, InterruptedException {
    return maven.simulate(
        trace,
        "-Xmx" + heap,
        ("policies=gdsf cacheSizes=" + cacheSize + " " + settings).strip().split(" ", -1));
  }
}
