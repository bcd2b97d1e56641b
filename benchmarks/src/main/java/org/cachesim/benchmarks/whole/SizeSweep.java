package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what many sizes of {@code lru} cost beside one. */
@Command(name = "sizes", description = "Times 25 sizes of lru against one, on one thread.")
public final class SizeSweep implements Callable<Integer> {
  private static final String RANGE = "cacheSizes=1MB..4GB";

  @Mixin TraceSize size = new TraceSize();
  @Mixin Maven maven = new Maven();
  @Mixin Rounds rounds = new Rounds();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path trace = WorkFolder.standard().oracleGeneral(size.trace(true));
    // The last is the control: a policy that takes a pass for each size.
    List<List<String>> settings =
        List.of(
            List.of("policies=lru", "cacheSizes=64MB"),
            List.of("policies=lru", RANGE),
            List.of("policies=fifo", RANGE));
    Map<List<String>, List<Maven.Simulation>> runs = new LinkedHashMap<>();
    for (int round = 0; round < rounds.count(); round++) {
      for (List<String> setting : settings) {
        runs.computeIfAbsent(setting, first -> new ArrayList<>())
            .add(maven.simulate(1, trace, "-Xmx2g", setting.toArray(String[]::new)));
      }
    }
    List<Maven.Simulation> one = runs.values().iterator().next();
    TextTable table = new TextTable();
    table.add("Run", List.of("Replaying", "Ratio", "With compiling and bounds", "Ratio"));
    runs.forEach(
        (setting, own) ->
            table.add(
                String.join(" ", setting),
                Stream.<ToDoubleFunction<Maven.Simulation>>of(
                        Maven.Simulation::replaySeconds, Maven.Simulation::totalSeconds)
                    .flatMap(
                        time ->
                            Stream.of(
                                Figures.seconds(Figures.best(own, time)),
                                Figures.ratio(Figures.best(own, time), Figures.best(one, time))))
                    .toList()));
    Figures.print(table);
    return 0;
  }
}
