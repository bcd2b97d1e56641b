package org.cachesim.benchmarks.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cachesim.benchmarks.input.BinaryTrace;
import org.cachesim.benchmarks.input.RepeatedTrace;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/**
 * Runs cachesim and libCacheSim at its best in turn on one trace: all the policies at once, then
 * each alone.
 */
@Command(
    name = "race",
    description = "Times whole sweeps against libCacheSim, and checks that they agree.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class Race implements Callable<Integer> {
  @Parameters(paramLabel = "BINARY", description = "libCacheSim's bin/cachesim.")
  Path binary;

  @Option(
      names = "--policies",
      split = ",",
      paramLabel = "NAME",
      description = "Names that both know.")
  List<String> policies = List.of("lru", "fifo", "sieve", "s3-fifo", "arc", "gdsf");

  @Option(names = "--overall-only", description = "Leaves out the runs of each policy alone.")
  boolean overallOnly;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "A real trace or log, in place of the generated one. --requests cuts or repeats it.")
  @Nullable String real;

  @Spec CommandSpec spec;
  @Mixin Rounds rounds = new Rounds();
  @Mixin TraceSize size = new TraceSize();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Files.isRegularFile(binary) || !Files.isExecutable(binary)) {
      throw new BadInputException(
          binary + " is no program. Give the path of libCacheSim's bin/cachesim.");
    }
    int count = rounds.count();
    BinaryTrace requests = requests();
    Path trace = WorkFolder.standard().oracleGeneral(requests);
    LibCacheSim peer = new LibCacheSim(binary, trace, maven.threads);
    Maven.Simulation first = simulate(trace, policies);
    List<Long> sizes = sizes(first, policies);
    if (sizes.contains(0L)) {
      throw new BadInputException(
          "The trace is so small that a cache would have no room at all. Use a longer one.");
    }
    LibCacheSim.Run together = peer.together(policies, sizes);
    System.out.println("Trying each of libCacheSim's cells with small and with large hash tables");
    Map<LibCacheSim.Cell, Double> tries = new HashMap<>(peer.tryAll(policies, sizes));
    List<LibCacheSim.Cell> cells = LibCacheSim.fastest(tries);
    peer.onFirstRequests()
        .tryAll(policies, sizes)
        .forEach((cell, start) -> tries.merge(cell, -start, Double::sum));
    List<LibCacheSim.Cell> onceStarted = LibCacheSim.fastest(tries);

    List<Maven.Simulation> ours = new ArrayList<>();
    List<Cost> inOne = new ArrayList<>(List.of(together.cost()));
    List<Cost> apart = new ArrayList<>();
    Laps laps = new Laps();
    for (int round = 1; round <= count; round++) {
      System.out.println("Round " + round + " of " + count);
      ours.add(simulate(trace, policies));
      apart.add(peer.apart(cells));
      if (round > 1) {
        inOne.add(peer.together(policies, sizes).cost());
      }
      if (!overallOnly) {
        oneByOne(trace, peer, onceStarted, laps);
      }
    }
    boolean agree = agreeOnEqualSizes(requests);
    for (LibCacheSim.Cell cell : tries.keySet()) {
      int place = policies.indexOf(cell.policy()) * sizes.size() + sizes.indexOf(cell.bytes());
      if (!peer.printed(cell, together.outcomes().get(place))) {
        System.out.println("libCacheSim DISAGREES with its own run in one process: " + cell);
        agree = false;
      }
    }
    agree &= Agreement.MIXED_SIZES.check(policies, first.cells(), together.outcomes());
    System.out.println("Raced on " + requests.description() + ".");
    if (!overallOnly) {
      Figures.print(laps.table());
    }
    printOverall(ours, Cost.best(inOne), apart, cells);
    return agree ? 0 : 1;
  }

  private BinaryTrace requests() {
    if (real == null) {
      return size.trace(true);
    }
    ParseResult given = spec.commandLine().getParseResult();
    if (given.hasMatchedOption("--objects")) {
      throw new BadInputException("--trace has its own objects. Leave --objects out.");
    }
    Trace log = WorkFolder.standard().open(real);
    return new RepeatedTrace(
        real, log, given.hasMatchedOption("--requests") ? size.requests : log.requests(), false);
  }

  private Maven.Simulation simulate(Path trace, List<String> names)
      throws IOException, InterruptedException {
    return maven.simulate(trace, "", "policies=" + String.join(",", names), "training=0");
  }

  private static List<Long> sizes(Maven.Simulation run, List<String> names) {
    return run.cells().stream()
        .limit(run.cells().size() / names.size())
        .map(cell -> cell.required("cacheBytes").asLong())
        .toList();
  }

  private void oneByOne(Path trace, LibCacheSim peer, List<LibCacheSim.Cell> cells, Laps laps)
      throws IOException, InterruptedException {
    LibCacheSim starting = peer.onFirstRequests();
    for (String policy : policies) {
      Maven.Simulation ours = simulate(trace, List.of(policy));
      List<LibCacheSim.Cell> own =
          cells.stream().filter(cell -> cell.policy().equals(policy)).toList();
      double theirs = Math.max(0, peer.apart(own).seconds() - starting.apart(own).seconds());
      laps.add(policy, new Laps.Lap(theirs, ours.replaySeconds(), ours.compileSeconds()));
    }
  }

  private boolean agreeOnEqualSizes(BinaryTrace requests) throws IOException, InterruptedException {
    List<String> names = policies.stream().filter(Agreement.EQUAL_SIZES::adds).toList();
    if (names.isEmpty()) {
      return true;
    }
    Path trace = WorkFolder.standard().oracleGeneral(requests.withEqualSizes());
    Maven.Simulation ours = simulate(trace, names);
    LibCacheSim.Run theirs =
        new LibCacheSim(binary, trace, maven.threads).together(names, sizes(ours, names));
    return Agreement.EQUAL_SIZES.check(names, ours.cells(), theirs.outcomes());
  }

  private void printOverall(
      List<Maven.Simulation> ours, Cost together, List<Cost> apart, List<LibCacheSim.Cell> cells) {
    Cost theirs = Cost.best(apart);
    Cost own = Cost.best(ours.stream().map(Maven.Simulation::cost).toList());
    TextTable table = new TextTable();
    table.add(Human.count(cells.size(), "cell"), List.of("Whole run", "Memory of one process"));
    table.add("libCacheSim, one process", together.figures());
    table.add("libCacheSim, a process a cell, " + maven.threads + " at once", theirs.figures());
    table.add("cachesim", own.figures());
    table.add(
        "Speed-up over the faster",
        List.of(Figures.ratio(Math.min(together.seconds(), theirs.seconds()), own.seconds())));
    Figures.print(table);
    System.out.println(
        "Of cachesim's time, compiling took "
            + Figures.seconds(Figures.best(ours, Maven.Simulation::compileSeconds))
            + " and replaying "
            + Figures.seconds(Figures.best(ours, Maven.Simulation::replaySeconds))
            + ".");
    System.out.println(
        "libCacheSim was faster with small hash tables in "
            + Human.count(
                cells.stream().filter(cell -> cell.tables() == LibCacheSim.Tables.SMALL).count(),
                "cell")
            + ".");
  }
}
