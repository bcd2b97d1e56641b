package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what a server's model costs beside a classic policy. */
@Command(
    name = "servers",
    description = "Times four sizes of each server against four of gdsf, under the filter http.")
public final class ServerCells implements Callable<Integer> {
  private static final List<String> SERVERS =
      List.of(
          "nginx:inactive=30d",
          "varnish",
          "squid",
          "squid:cache-replacement-policy=gdsf:memory-replacement-policy=gdsf");

  @Option(names = "--lines", paramLabel = "N", description = "The length of the generated log.")
  int lines = 10_000_000;

  @Option(names = "--heap", paramLabel = "SIZE", description = "Maven's heap, as -Xmx takes it.")
  String heap = "2g";

  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path log = WorkFolder.standard().squidLog(lines);
    double gdsf = seconds(log, "gdsf");
    TextTable table = new TextTable();
    table.add("Policy", List.of("Replaying", "Ratio"));
    table.add("gdsf", List.of(Figures.seconds(gdsf), ""));
    for (String server : SERVERS) {
      double seconds = seconds(log, server);
      table.add(server, List.of(Figures.seconds(seconds), Figures.ratio(seconds, gdsf)));
    }
    Figures.print(table);
    return 0;
  }

  private double seconds(Path log, String policy) throws IOException, InterruptedException {
    return maven
        .simulate(log, "-Xmx" + heap, "filter=http", "ttl=1d", "policies=" + policy)
        .replaySeconds();
  }
}
