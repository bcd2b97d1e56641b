package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what the forecasts of {@code horizon} cost beside a classic policy. */
@Command(name = "horizon", description = "Times four sizes of horizon against four of gdsf.")
public final class Horizon implements Callable<Integer> {
  @Mixin TraceSize size = new TraceSize();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path trace = WorkFolder.standard().oracleGeneral(size.trace(true));
    Maven.Simulation gdsf = maven.simulate(trace, "", "policies=gdsf");
    Maven.Simulation horizon = maven.simulate(trace, "", "policies=horizon");
    TextTable table = new TextTable();
    table.add("Policy", List.of("Training", "Replaying", "Both", "Whole run"));
    table.add("gdsf", figures(gdsf));
    table.add("horizon", figures(horizon));
    table.add(
        "Ratio",
        List.of(
            "",
            "",
            Figures.ratio(both(horizon), both(gdsf)),
            Figures.ratio(horizon.cost().seconds(), gdsf.cost().seconds())));
    Figures.print(table);
    return 0;
  }

  private static List<String> figures(Maven.Simulation run) {
    return Stream.of(run.trainSeconds(), run.replaySeconds(), both(run), run.cost().seconds())
        .map(Figures::seconds)
        .toList();
  }

  private static double both(Maven.Simulation run) {
    return run.trainSeconds() + run.replaySeconds();
  }
}
