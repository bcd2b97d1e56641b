package org.cachesim.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.run.Backend;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.experiment.spark.DriverJvm;
import org.cachesim.internal.experiment.spark.Master;
import org.cachesim.internal.experiment.spark.Message;
import org.cachesim.internal.experiment.spark.SparkBackend;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.generate.GeneratedLog;
import org.cachesim.internal.trace.generate.Workload;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 8, unit = TimeUnit.MINUTES)
class SparkIT {
  private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Declaration STUDY =
      Declaration.named("study")
          .with(Element.TRACE, "logs")
          .with(Element.EACH_FILE, "true")
          .with(Element.POLICIES, "lru, trial, nb-gdsf, lfu+markov")
          .with(Element.CACHE_SIZES, "1%, 1MB");
  private static final Declaration STALLING =
      Declaration.named("stalling")
          .with(Element.TRACE, "logs/*/access.log")
          .with(Element.POLICIES, "trial:mode=stall, gdsf");

  private static final Declaration SERVERS =
      Declaration.named("servers")
          .with(Element.TRACE, "logs/2/access.log")
          .with(Element.SERVER_CONFIG, "conf/nginx.conf")
          .with(
              Element.POLICIES,
              "current, current:slice=0, varnish, squid:cache-mem=1MB, nb-gdsf, lru+idle")
          .with(Element.CACHE_SIZES, "current, 0.5x")
          .with(Element.TARGET, "hitRatio:30%")
          .with(Element.GROUP_BY, "host");

  private static final Declaration RANGE =
      Declaration.named("range")
          .with(Element.TRACE, "logs/3/access.log")
          .with(Element.POLICIES, "lru, gdsf")
          .with(Element.CACHE_SIZES, "10%..80%")
          .with(Element.TARGET, "hitRatio:60%");
  private static final Declaration SAMPLE =
      new Declaration("sample", RANGE.with(Element.SAMPLE, "60%").elements(), List.of());

  private static final Declaration TIERS =
      Declaration.named("tiers")
          .with(Element.TRACE, "logs")
          .with(Element.EDGES, "folders")
          .with(Element.SIBLINGS, "true")
          .with(Element.PARENT, "nb-gdsf:window=1ms@5%")
          .with(Element.POLICIES, "trial, c45-lru:window=1ms, lfu+markov, nginx")
          .with(Element.CACHE_SIZES, "1%, 2%")
          .with(Element.TARGET, "hitRatio:50%");

  @TempDir static Path directory;
  @TempDir Path gate;
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void writeLogsAndRunLocally() {
    for (int seed = 1; seed <= 3; seed++) {
      Workload workload = new Workload(3_000L * seed, 200, 50, 0.8, 0.1, seed);
      AtomicFile.write(
          directory.resolve("logs/" + seed + "/access.log"),
          out -> {
            GeneratedLog.write(workload, out);
            out.write("not a request\n".getBytes(StandardCharsets.UTF_8));
          });
    }
    AtomicFile.write(
        directory.resolve("conf/nginx.conf"),
        "http { proxy_cache_path /c keys_zone=z:1m max_size=2m; include site; }");
    AtomicFile.write(
        directory.resolve("conf/site"),
        "server { location ~ [1-7] { proxy_pass http://o; proxy_cache z; slice 8k; proxy_cache_key $uri$slice_range; } }");
    Runner runner = runner("local", Journal.SILENT);
    run(runner, runner.local(), STUDY, SERVERS, RANGE, SAMPLE, TIERS, everything(), STALLING);
  }

  /** Every policy and add-on, so that each kind of finding has to travel. */
  private static Declaration everything() {
    Catalog catalog = Catalog.builtIn();
    String policies =
        Stream.concat(
                catalog.policies().stream().map(PolicyType::name),
                catalog.addOns().stream().map(addOn -> "lru+" + addOn.name()))
            .collect(Collectors.joining(","));
    return Declaration.named("everything")
        .with(Element.TRACE, "logs/1/access.log")
        .with(Element.POLICIES, policies)
        .with(Element.CACHE_SIZES, "5%")
        .with(
            List.of(
                new Declaration.Threshold(null, null, "hitRatio", "0.2", null, null, null, null)));
  }

  private static Runner runner(String output, Journal journal) {
    return new Runner(
        directory,
        directory.resolve(output),
        SparkIT.class.getClassLoader(),
        Workers.onAllCores(),
        journal);
  }

  private Runner runner(String output) {
    return runner(output, Journal.of(lines::add, warnings::add));
  }

  private static void run(Runner runner, Backend backend, Declaration... experiments) {
    runner
        .plan(List.of(experiments))
        .forEach(plan -> runner.evaluate(plan, backend, evaluation -> {}));
  }

  private Backend connect(Runner runner, Master master, boolean ship) {
    String options = QUICK_JVM + " -D" + TrialPolicy.GATE + "=" + gate;
    Map<String, String> settings =
        Map.of(
            "spark.driver.extraJavaOptions",
            options,
            "spark.executor.extraJavaOptions",
            options,
            "spark.driver.memory",
            "768m",
            "spark.cachesim.shipTraces",
            Boolean.toString(ship));
    List<String> own = List.of(Path.of("target", "test-classes").toAbsolutePath().toString());
    return connect(runner, new Message.Start(master, settings, own));
  }

  private static Backend connect(Runner runner, Message.Start start) {
    return SparkBackend.connect(
        start,
        new DriverJvm(Cluster.classPath(), runner.outputDirectory().resolve("spark-driver.log")),
        runner.journal());
  }

  private static void assertSameAsLocal(Runner runner, String... files) {
    for (String file : files) {
      assertThat(runner.outputDirectory().resolve(file))
          .hasSameBinaryContentAs(directory.resolve("local").resolve(file));
    }
  }

  private void assertStudyAndEverythingAreAsLocal(Runner runner, Backend backend) {
    run(runner, backend, STUDY, SERVERS, RANGE, SAMPLE, TIERS, everything());
    assertSameAsLocal(runner, "range/results.json", "sample/results.json", "tiers/results.json");
    assertSameAsLocal(
        runner, "everything/results.json", "servers/results.json", "study/summary.json");
    for (int trace = 1; trace <= 3; trace++) {
      String name = "study/" + trace + "/access.log";
      assertSameAsLocal(runner, name + "/results.json");
      assertThat(warnings)
          .filteredOn(line -> line.startsWith(name + ": ") && line.contains("not a request"))
          .hasSize(1);
    }
  }

  /** The id of a process in which a cell is stalling. */
  private long awaitStall(FutureTask<?> run) throws InterruptedException {
    Cluster.await("a cell to start", () -> run.isDone() || gate.toFile().list().length > 0);
    assertThat(run).isNotDone();
    return Long.parseLong(gate.toFile().list()[0]);
  }

  @Test
  void aLocalMasterGivesTheSameBytesAndNamesAFailingCell() {
    Runner runner = runner("threads");
    try (Backend spark = connect(runner, Master.parse("local[2]"), false)) {
      assertStudyAndEverythingAreAsLocal(runner, spark);
      assertThat(lines)
          .anyMatch(line -> line.contains(" at local[2]"))
          .contains("study/2/access.log: Read in place by executor driver");

      Declaration failing =
          STUDY.with(Element.TRACE, "logs/2*/*").with(Element.POLICIES, "lru, trial:mode=fail");
      assertThatThrownBy(() -> run(runner, spark, failing))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("experiment study/2/access.log: policy trial:mode=fail failed")
          .hasMessageContaining("told to fail");
    }
  }

  @Test
  void aClusterGivesTheSameBytesEvenIfAWorkerIsKilled(@TempDir Path home) throws Exception {
    Runner runner = runner("cluster");
    try (Cluster cluster = new Cluster(home)) {
      cluster.start();
      try (Backend spark = connect(runner, cluster.master(), true)) {
        assertStudyAndEverythingAreAsLocal(runner, spark);
        assertThat(lines).contains("Shipped to executor 0", "Shipped to executor 1");

        FutureTask<Void> run = new FutureTask<>(() -> run(runner, spark, STALLING), null);
        new Thread(run).start();
        cluster.killWorkerOf(awaitStall(run));
        Files.createFile(gate.resolve("go"));
        run.get();
        assertSameAsLocal(runner, "stalling/results.json");
        assertThat(warnings).anyMatch(line -> line.startsWith("Spark lost executor"));
      }
    }
  }

  @Test
  void theDriverEndsByItselfWhenTheCallerIsInterrupted() throws Exception {
    Runner runner = runner("interrupted");
    FutureTask<Void> run =
        new FutureTask<>(
            () -> {
              try (Backend spark = connect(runner, Master.parse("local[1]"), false)) {
                run(runner, spark, STALLING);
              }
            },
            null);
    Thread caller = new Thread(run);
    caller.start();
    ProcessHandle driver;
    try {
      driver = ProcessHandle.of(awaitStall(run)).orElseThrow();
    } finally {
      caller.interrupt();
    }
    assertThatThrownBy(run::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(driver.isAlive()).isFalse();
    assertThat(runner.outputDirectory().resolve("spark-driver.log"))
        .content()
        .contains("Invoking stop() from shutdown hook");
  }

  @Test
  void theDriverGetsItsLaunchSettingsAndLeavesNothingIfItIsKilled() throws Exception {
    Runner runner = runner("killed");
    Map<String, String> settings =
        Map.of(
            "spark.driver.defaultJavaOptions",
            "-Dorder=first -D" + TrialPolicy.GATE + "=" + gate,
            "spark.driver.extraJavaOptions",
            "-Dorder=second " + QUICK_JVM,
            "spark.driver.extraClassPath",
            Path.of("target", "test-classes").toString(),
            "spark.driver.extraLibraryPath",
            gate.toString());
    Path folders = runner.outputDirectory().resolve(".cache/spark");
    // Nothing is shipped, so a cell can stall only if the class path and the options are applied.
    try (Backend spark =
        connect(runner, new Message.Start(Master.parse("local[1]"), settings, List.of()))) {
      FutureTask<Void> run = new FutureTask<>(() -> run(runner, spark, STALLING), null);
      new Thread(run).start();
      ProcessHandle driver = ProcessHandle.of(awaitStall(run)).orElseThrow();
      if (OS.LINUX.isCurrentOs()) {
        Path process = Path.of("/proc/" + driver.pid());
        assertThat(process.resolve("cmdline")).content().containsSubsequence("=first", "=second");
        assertThat(process.resolve("environ")).content().contains("LD_LIBRARY_PATH=" + gate);
      }
      assertThat(folders).isDirectoryRecursivelyContaining("glob:**/manifest");

      driver.destroyForcibly();
      assertThatThrownBy(run::get).hasMessageContaining("ended early");
    }
    assertThat(folders).isEmptyDirectory();
  }
}
