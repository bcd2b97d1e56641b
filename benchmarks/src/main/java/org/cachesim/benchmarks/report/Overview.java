package org.cachesim.benchmarks.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.benchmarks.suite.ClassifierInference;
import org.cachesim.benchmarks.suite.Decision;
import org.cachesim.benchmarks.suite.PerRequest;
import org.cachesim.benchmarks.suite.Policies;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * A short selection of the suites: what each policy's hits cost in time, and what inference does.
 */
@Command(
    name = "overview",
    description = "Runs a selection of the suites, and writes a table and a plot.")
public final class Overview implements Callable<Integer> {
  private static final int WARM_UPS = 3;
  private static final int MEASUREMENTS = 4;

  @Option(
      names = "--policies",
      split = ",",
      paramLabel = "NAME",
      description = "The policies to time.")
  List<String> policies =
      List.of(
          "lru",
          "sieve",
          "s3-fifo",
          "arc",
          "w-tinylfu",
          "gdsf",
          "lhd",
          "nb-gds",
          "svm-gdsf",
          "horizon");

  @Option(names = "--trace", paramLabel = "FILE", description = "The log to replay.")
  String trace = WorkFolder.GENERATED;

  @Option(
      names = "--cache-size",
      paramLabel = "SIZE",
      description = "Bytes, or a share of the footprint.")
  String cacheSize = "1%";

  @Option(names = "--forks", paramLabel = "N", description = "The JVMs for each benchmark.")
  int forks = 3;

  @Option(names = "--iteration", paramLabel = "TIME", description = "The length of an iteration.")
  String iteration = "500ms";

  @Option(names = "--output", paramLabel = "FOLDER", description = "Where to write.")
  Path output = Path.of("target", "overview");

  @Override
  public Integer call() throws RunnerException {
    TimeValue time = TimeValue.milliseconds(Quantities.duration(iteration).toMillis());
    Map<String, Counts> counts = replay();
    Path json = output.resolve("jmh.json");
    AtomicFile.write(json, "[]");
    new Runner(
            new OptionsBuilder()
                .include(Decision.class.getName())
                .exclude("withLookup")
                .include(ClassifierInference.class.getName())
                .param("policy", policies.toArray(String[]::new))
                .param("classifier", ClassifierInference.names().toArray(String[]::new))
                .param("cacheSize", cacheSize)
                .param("trace", trace)
                .forks(forks)
                .warmupIterations(WARM_UPS)
                .warmupTime(time)
                .measurementIterations(MEASUREMENTS)
                .measurementTime(time)
                .addProfiler(PerRequest.class)
                .shouldFailOnError(true)
                .resultFormat(ResultFormatType.JSON)
                .result(json.toString())
                .build())
        .run();
    Findings findings = new Findings(counts, JmhResult.read(json));
    String title = "Cache of " + cacheSize + ", trace " + Printable.of(trace);
    String tables = "# " + title + "\n\n" + findings.markdown();
    AtomicFile.write(output.resolve("overview.md"), tables);
    Plot.write(output.resolve("overview.png"), title, findings.points());
    System.out.println(
        "\n" + tables + "\nWrote jmh.json, overview.md and overview.png to " + output);
    return 0;
  }

  /** Each policy's counts over the whole measured part, of which a benchmark may time only some. */
  private Map<String, Counts> replay() {
    WorkFolder work = WorkFolder.standard();
    List<PolicySpec> specs = policies.stream().map(Policies::named).toList();
    CacheSize size = CacheSize.parse(cacheSize);
    Trace log = work.open(trace);
    Models models = work.models(log, Models.Mode.SHARED);
    Map<String, Counts> counts = new LinkedHashMap<>();
    for (int i = 0; i < specs.size(); i++) {
      Replay replay =
          Replay.of(
              Demand.plain(log, models.trainingRequests()),
              specs.get(i).prepare(models, null),
              size.bytes(log.summary().footprintBytes()),
              new Progress(Journal.SILENT, "Replaying", log.requests()));
      counts.put(policies.get(i), replay.measured());
    }
    return counts;
  }
}
