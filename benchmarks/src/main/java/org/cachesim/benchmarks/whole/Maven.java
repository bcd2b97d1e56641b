package org.cachesim.benchmarks.whole;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.cachesim.benchmarks.input.WorkFolder;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Runs the installed plugin's goals as a user would, with nothing compiled yet. */
final class Maven {
  @Option(names = "--maven", paramLabel = "PROGRAM", description = "Maven's launcher.")
  String program = File.separatorChar == '/' ? "mvn" : "mvn.cmd";

  @Option(
      names = "--maven-argument",
      paramLabel = "ARG",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Passed on to Maven, as in --maven-argument=-o. May be repeated.")
  List<String> arguments = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "The threads of each run.")
  int threads = 2;

  /** A run's cost, with its {@code results.json} and {@code timings.json}. */
  record Simulation(Cost cost, JsonNode results, JsonNode timings) {
    /** The results, by policy and then by size. */
    List<JsonNode> cells() {
      return results.required("results").valueStream().toList();
    }

    double compileSeconds() {
      return timings.required("compileMillis").asDouble() / 1000;
    }

    double trainSeconds() {
      return timings.required("trainMillis").asDouble() / 1000;
    }

    /** All the stages, with the bounds and the statistics, but not Maven's start or the reports. */
    double totalSeconds() {
      return timings.required("totalMillis").asDouble() / 1000;
    }

    double replaySeconds() {
      return timings.required("replayMillis").asDouble() / 1000;
    }
  }

  /**
   * Replays a trace.
   *
   * @param javaOptions added to MAVEN_OPTS
   * @param settings such as {@code policies=lru}
   */
  Simulation simulate(Path trace, String javaOptions, String... settings)
      throws IOException, InterruptedException {
    return simulate(threads, trace, javaOptions, settings);
  }

  /** The same, on another number of threads. */
  Simulation simulate(int onThreads, Path trace, String javaOptions, String... settings)
      throws IOException, InterruptedException {
    return run("simulate", 1, onThreads, trace, javaOptions, settings).get(0);
  }

  /** Replays a trace with no settings, and then again with what that run has kept. */
  List<Simulation> simulateTwice(Path trace) throws IOException, InterruptedException {
    return run("simulate", 2, threads, trace, "");
  }

  /** The same for the goal {@code advise}. */
  Simulation advise(Path trace, String javaOptions, String... settings)
      throws IOException, InterruptedException {
    return run("advise", 1, threads, trace, javaOptions, settings).get(0);
  }

  private List<Simulation> run(
      String goal, int times, int onThreads, Path trace, String javaOptions, String... settings)
      throws IOException, InterruptedException {
    Path work = Files.createDirectories(WorkFolder.standard().path());
    Path folder = Files.createTempDirectory(work, "simulate");
    try {
      ProcessBuilder maven =
          new ProcessBuilder(command(goal, onThreads, trace, settings)).directory(folder.toFile());
      maven.environment().merge("MAVEN_OPTS", javaOptions, (theirs, ours) -> theirs + " " + ours);
      Path output =
          folder.resolve("target/cachesim/" + (goal.equals("advise") ? "advice" : "adhoc"));
      ObjectMapper json = new ObjectMapper();
      String given = settings.length == 0 ? "its defaults" : String.join(" ", settings);
      List<Simulation> runs = new ArrayList<>();
      while (runs.size() < times) {
        System.out.println("Running cachesim on " + trace.getFileName() + ": " + given);
        Cost cost = Cost.of(maven, work.resolve("maven.out"));
        runs.add(
            new Simulation(
                cost,
                json.readTree(output.resolve("results.json").toFile()),
                json.readTree(output.resolve("timings.json").toFile())));
      }
      return runs;
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private List<String> command(String goal, int onThreads, Path trace, String... settings) {
    String version =
        Objects.requireNonNull(
            Maven.class.getPackage().getImplementationVersion(), "Run benchmarks.jar");
    String launcher =
        program.contains(File.separator) ? new File(program).getAbsolutePath() : program;
    List<String> command = new ArrayList<>(List.of(launcher, "--batch-mode"));
    command.addAll(arguments);
    command.add("org.cachesim:cachesim-maven-plugin:" + version + ":" + goal);
    command.add("-Dcachesim.trace=" + trace.toAbsolutePath());
    command.add("-Dcachesim.threads=" + onThreads);
    Stream.of(settings).map(setting -> "-Dcachesim." + setting).forEach(command::add);
    return command;
  }
}
