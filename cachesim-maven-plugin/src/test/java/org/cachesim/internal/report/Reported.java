package org.cachesim.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.plan.Plan;
import org.cachesim.internal.experiment.run.Runner;
import org.cachesim.internal.support.file.AtomicFile;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;

/**
 * An experiment that has been run and reported on, as a goal would.
 *
 * @param warnings those of the reports alone
 */
record Reported(Path folder, List<String> warnings) {
  /** With two slots, lru hits 4 of these 10 requests and lfu 5. */
  static final String TEN = plain("a a a b c a d d d e".split(" ", -1));

  static String plain(String... keys) {
    return IntStream.range(0, keys.length)
        .mapToObj(i -> i + " " + keys[i] + " 1024\n")
        .collect(Collectors.joining());
  }

  static Declaration experiment(String name, String policies, String sizes) {
    return Declaration.named(name)
        .with(Element.TRACE, "trace.log")
        .with(Element.TRAINING, "0")
        .with(Element.POLICIES, policies)
        .with(Element.CACHE_SIZES, sizes);
  }

  static List<Declaration.Threshold> minimumHitRatio(String limit) {
    return List.of(
        new Declaration.Threshold(null, null, "hitRatio", limit, null, null, null, null));
  }

  static Runner runner(Path directory) {
    return new Runner(
        directory,
        directory.resolve("out"),
        Reported.class.getClassLoader(),
        new Workers(2),
        Journal.SILENT);
  }

  /** The first of the experiments. */
  static Reported run(Path directory, String log, Declaration... experiments) {
    AtomicFile.write(directory.resolve("trace.log"), log);
    Runner runner = runner(directory);
    List<String> warnings = new ArrayList<>();
    Reports.removeIndex(runner.outputDirectory());
    Reports reports =
        new Reports(
            runner.outputDirectory(), runner.workers(), Journal.of(line -> {}, warnings::add));
    for (Plan plan : runner.plan(List.of(experiments))) {
      reports.write(runner.evaluate(plan), runner.folder(plan.name()));
    }
    reports.writeIndex();
    return new Reported(runner.folder(experiments[0].name()).path(), warnings);
  }

  /**
   * For a JVM of its own: reports on a failing gate in the given folder, and prints the warnings.
   */
  public static void main(String[] arguments) {
    run(
            Path.of(arguments[0]),
            TEN,
            experiment("test", "lru, lfu", "2KB").with(minimumHitRatio("0.45")))
        .warnings()
        .forEach(System.out::println);
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }
}
