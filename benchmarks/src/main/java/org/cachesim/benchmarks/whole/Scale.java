package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.benchmarks.input.ZipfTrace;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how time grows with requests, in a heap that is too small to hold them. */
@Command(
    name = "scale",
    description = "Times a trace against a longer one in a small heap, ordered and unordered.")
public final class Scale implements Callable<Integer> {
  @Option(
      names = "--factor",
      paramLabel = "N",
      description = "How many times as long the longer is.")
  int factor = 10;

  @Option(names = "--heap", paramLabel = "SIZE", description = "Maven's heap, as for -Xmx.")
  String heap = "512m";

  @Option(names = "--policies", paramLabel = "NAMES", description = "The policies to replay.")
  String policies = "lru,gdsf,nb-gds";

  @Mixin TraceSize size = new TraceSize();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (boolean ordered : List.of(true, false)) {
      TextTable table = new TextTable();
      table.add(
          (ordered ? "Ordered" : "Unordered") + ", -Xmx" + heap,
          List.of("Compiling", "Training", "Replaying", "All stages"));
      double[] shorter = run(new ZipfTrace(size.requests, size.objects, ordered), table);
      double[] longer = run(new ZipfTrace(size.requests * factor, size.objects, ordered), table);
      table.add(
          "Ratio",
          IntStream.range(0, longer.length)
              .mapToObj(i -> Figures.ratio(longer[i], shorter[i]))
              .toList());
      Figures.print(table);
      System.out.println();
    }
    return 0;
  }

  /** The seconds of the main stages, and of all. Maven's start would flatter the ratio. */
  private double[] run(ZipfTrace trace, TextTable table) throws IOException, InterruptedException {
    Maven.Simulation run =
        maven.simulate(
            WorkFolder.standard().oracleGeneral(trace), "-Xmx" + heap, "policies=" + policies);
    double[] seconds = {
      run.compileSeconds(), run.trainSeconds(), run.replaySeconds(), run.totalSeconds()
    };
    table.add(
        Human.count(run.results().required("trace").required("requests").asLong(), "request"),
        DoubleStream.of(seconds).mapToObj(Figures::seconds).toList());
    return seconds;
  }
}
