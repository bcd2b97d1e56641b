package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how long the goal {@code advise} takes. */
@Command(
    name = "advise",
    description = "Times advise for each server against simulate with its defaults.")
public final class AdviceTimes implements Callable<Integer> {
  private static final SortedMap<String, String> CONFIGS =
      new TreeMap<>(
          Map.of(
              "nginx",
                  "proxy_cache_path /c keys_zone=z:10m max_size=256m;\nserver { location / { proxy_pass http://$host; proxy_cache z; } }",
              "squid", "cache_mem 32 MB\ncache_dir ufs /c 256 16 256",
              "varnish", "varnishd -a :80 -s malloc,256m"));

  @Option(names = "--lines", paramLabel = "N", description = "The length of the generated log.")
  int lines = 1_000_000;

  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    WorkFolder work = WorkFolder.standard();
    Path log = work.squidLog(lines);
    double plain = maven.simulate(log, "-Xmx2g").cost().seconds();
    TextTable table = new TextTable();
    table.add("Goal", List.of("Whole command", "Ratio"));
    table.add("simulate", List.of(Figures.seconds(plain), ""));
    for (Map.Entry<String, String> server : CONFIGS.entrySet()) {
      Path config =
          Files.writeString(work.path().resolve(server.getKey() + ".conf"), server.getValue());
      double seconds =
          maven.advise(log, "-Xmx2g", "serverConfig=" + config.toAbsolutePath()).cost().seconds();
      table.add(
          "advise, " + server.getKey(),
          List.of(Figures.seconds(seconds), Figures.ratio(seconds, plain)));
    }
    Figures.print(table);
    return 0;
  }
}
