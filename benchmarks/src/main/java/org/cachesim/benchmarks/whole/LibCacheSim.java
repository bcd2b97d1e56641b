package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.thread.Workers;

/** Runs libCacheSim's program {@code cachesim} on one trace, in each way that may suit it best. */
final class LibCacheSim {
  private static final int HEAD_BYTES = 100 * 24;
  private static final Pattern RESULT =
      Pattern.compile("(\\d+) req, miss ratio (\\d\\.\\d+), byte miss ratio (\\d\\.\\d+)");

  /** How large its hash tables start. It has no option for that, and goes by the trace's path. */
  enum Tables {
    /** 2^16 slots, which double as needed. */
    SMALL("data/trace.oracleGeneral"),
    /** 2^24 slots. */
    LARGE("trace.oracleGeneral");

    private final String path;

    Tables(String path) {
      this.path = path;
    }
  }

  /** One policy at one size, and the tables to run it with. */
  record Cell(String policy, long bytes, Tables tables) {}

  /** The outcome for one policy and size. It prints four decimals, and no count of misses. */
  record Outcome(long requests, double missRatio, double byteMissRatio) {}

  /** A run's cost, and its outcomes by policy and then by size. */
  record Run(Cost cost, List<Outcome> outcomes) {}

  private final Path binary;
  private final Path trace;
  private final Path folder;
  private final Workers workers;

  /** Makes a folder beside the trace, with a link to it under each of the two paths. */
  LibCacheSim(Path binary, Path trace, int threads) throws IOException {
    this.binary = binary.toAbsolutePath();
    this.trace = trace.toAbsolutePath();
    folder = this.trace.resolveSibling(trace.getFileName() + ".libcachesim");
    workers = new Workers(threads);
    for (Tables tables : Tables.values()) {
      Path link = folder.resolve(tables.path);
      Files.createDirectories(link.getParent());
      Files.deleteIfExists(link);
      Files.createSymbolicLink(link, this.trace);
    }
  }

  /** The same on the trace's first 100 requests, where nearly all the time is its start. */
  LibCacheSim onFirstRequests() throws IOException {
    Path head = folder.resolve("head");
    try (InputStream whole = Files.newInputStream(trace)) {
      Files.write(head, whole.readNBytes(HEAD_BYTES));
    }
    return new LibCacheSim(binary, head, workers.threads());
  }

  /** Runs all the cells in one process. Only then does it print byte miss ratios. */
  Run together(List<String> policies, List<Long> sizes) throws IOException {
    System.out.println("Running libCacheSim in one process: " + String.join(",", policies));
    Path output = folder.resolve("together.out");
    Cost cost = run(Tables.SMALL, policies, sizes, output);
    List<Outcome> outcomes = outcomes(Files.readString(output, StandardCharsets.ISO_8859_1));
    if (outcomes.size() != policies.size() * sizes.size()) {
      throw new BadInputException(
          binary
              + " printed "
              + Human.count(outcomes.size(), "result")
              + ", not "
              + policies.size() * sizes.size()
              + ": see "
              + output
              + ". Give the path of libCacheSim's bin/cachesim.");
    }
    return new Run(cost, outcomes);
  }

  /**
   * Runs each cell in a process of its own, as many at once as there are threads. That spares it
   * the wait with which it polls its threads.
   *
   * @return the time for all, and the memory of the largest process
   */
  Cost apart(List<Cell> cells) {
    long start = System.nanoTime();
    List<Cost> costs = each(cells);
    return new Cost((System.nanoTime() - start) / 1e9, Cost.peak(costs));
  }

  /** The seconds of every cell, with each size of table. */
  Map<Cell, Double> tryAll(List<String> policies, List<Long> sizes) {
    List<Cell> cells = new ArrayList<>();
    for (String policy : policies) {
      for (long bytes : sizes) {
        for (Tables tables : Tables.values()) {
          cells.add(new Cell(policy, bytes, tables));
        }
      }
    }
    List<Cost> costs = each(cells);
    return IntStream.range(0, cells.size())
        .boxed()
        .collect(Collectors.toMap(cells::get, i -> costs.get(i).seconds(), Math::min));
  }

  /** The faster try of each cell. The longest come first, so that no core idles at the end. */
  static List<Cell> fastest(Map<Cell, Double> seconds) {
    Comparator<Map.Entry<Cell, Double>> byTime = Map.Entry.comparingByValue();
    return seconds.entrySet().stream()
        .collect(
            Collectors.toMap(
                tried -> Map.entry(tried.getKey().policy(), tried.getKey().bytes()),
                tried -> tried,
                (one, other) -> byTime.compare(one, other) <= 0 ? one : other))
        .values()
        .stream()
        .sorted(byTime.reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  static List<Outcome> outcomes(String printed) {
    return RESULT
        .matcher(printed)
        .results()
        .map(
            line ->
                new Outcome(
                    Long.parseLong(line.group(1)),
                    Double.parseDouble(line.group(2)),
                    Double.parseDouble(line.group(3))))
        .toList();
  }

  private List<Cost> each(List<Cell> cells) {
    return workers.map(
        cells,
        cell ->
            run(
                cell.tables(),
                List.of(cell.policy()),
                List.of(cell.bytes()),
                folder.resolve(output(cell))));
  }

  /** Whether a cell's last run on its own printed this outcome, and so did the same work. */
  boolean printed(Cell cell, Outcome outcome) throws IOException {
    return Files.readString(folder.resolve(output(cell)), StandardCharsets.ISO_8859_1)
        .contains(
            String.format(
                Locale.ROOT, " %d req, miss ratio %.4f,", outcome.requests(), outcome.missRatio()));
  }

  private static String output(Cell cell) {
    return cell.policy() + "-" + cell.bytes() + "-" + cell.tables() + ".out";
  }

  private Cost run(Tables tables, List<String> policies, List<Long> sizes, Path output) {
    List<String> command =
        List.of(
            binary.toString(),
            tables.path,
            "oracleGeneral",
            String.join(",", policies),
            sizes.stream().map(String::valueOf).collect(Collectors.joining(",")),
            "--num-thread=" + workers.threads(),
            "--print-head-req=false");
    try {
      return Cost.of(new ProcessBuilder(command).directory(folder.toFile()), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }
}
