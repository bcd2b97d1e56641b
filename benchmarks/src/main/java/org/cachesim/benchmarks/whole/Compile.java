package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sets the compilation of a Squid log against the least that a script could do with it. */
@Command(
    name = "compile",
    description = "Times the compilation of a Squid log against mawk's pass over it.")
public final class Compile implements Callable<Integer> {

  @Option(names = "--lines", paramLabel = "N", description = "The length of the generated log.")
  int lines = 5_000_000;

  @Option(names = "--awk", paramLabel = "PROGRAM", description = "The awk to run.")
  String awk = "mawk";

  @Mixin Rounds rounds = new Rounds();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    int count = rounds.count();

    WorkFolder work = WorkFolder.standard();
    Path log = work.squidLog(lines);
    TextTable table = new TextTable();
    table.add(
        Human.count(lines, "line") + ", " + Human.bytes(Files.size(log)),
        List.of(awk, "1 thread", "Speed-up", Human.count(maven.threads, "thread"), "Speed-up"));
    for (int round = 1; round <= count; round++) {
      Cost theirs =
          Cost.of(
              new ProcessBuilder(awk, "{n[$7]+=$5}", log.toString()),
              work.path().resolve("awk.out"));
      List<String> row = new ArrayList<>(List.of(Figures.seconds(theirs.seconds())));
      for (int threads : List.of(1, maven.threads)) {
        double ours =
            maven.simulate(threads, log, "", "policies=fifo", "cacheSizes=1%").compileSeconds();
        row.add(Figures.seconds(ours));
        row.add(Figures.ratio(theirs.seconds(), ours));
      }
      table.add("Round " + round, row);
    }
    Figures.print(table);
    return 0;
  }
}
