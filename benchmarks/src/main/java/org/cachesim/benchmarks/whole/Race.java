package org.cachesim.benchmarks.whole;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.StreamSupport;
import org.cachesim.benchmarks.input.WorkFolder;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs cachesim and libCacheSim in turn on one trace: all the policies at once, then each alone.
 */
@Command(
    name = "race",
    description = "Times whole sweeps against libCacheSim, and checks that they agree.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required arguments.
public final class Race implements Callable<Integer> {
  /** The two read the papers of the other policies differently. */
  private static final Set<String> SAME_RULES =
      Set.of("lru", "fifo", "clock", "lfu", "sieve", "gdsf");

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

  @Mixin TraceSize size = new TraceSize();
  @Mixin Maven maven = new Maven();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Files.isRegularFile(binary) || !Files.isExecutable(binary)) {
      throw new BadInputException(
          binary + " is no program. Give the path of libCacheSim's bin/cachesim.");
    }
    Path trace = WorkFolder.standard().oracleGeneral(size.trace(true));
    Maven.Simulation ours = simulate(trace, policies);
    List<JsonNode> results =
        StreamSupport.stream(ours.results().required("results").spliterator(), false).toList();
    List<Long> sizes =
        results.stream()
            .limit(results.size() / policies.size())
            .map(result -> result.required("cacheBytes").asLong())
            .toList();
    LibCacheSim peer = new LibCacheSim(binary, trace, sizes, maven.threads);
    LibCacheSim.Run theirs = peer.replay(policies);

    TextTable overall = new TextTable();
    overall.add(Human.count(results.size(), "cell"), List.of("Whole run", "Peak memory"));
    overall.add(
        "libCacheSim", List.of(Figures.seconds(theirs.cost().seconds()), theirs.cost().memory()));
    overall.add("cachesim", List.of(Figures.seconds(ours.cost().seconds()), ours.cost().memory()));
    overall.add("Speed-up", List.of(Figures.ratio(theirs.cost().seconds(), ours.cost().seconds())));
    if (!overallOnly) {
      Figures.print(oneByOne(trace, peer));
    }
    Figures.print(overall);
    System.out.println(
        "Of cachesim's time, compiling took "
            + Figures.seconds(ours.compileSeconds())
            + " and replaying "
            + Figures.seconds(ours.replaySeconds())
            + ".");
    return agree(policies, results, theirs.outcomes()) ? 0 : 1;
  }

  private Maven.Simulation simulate(Path trace, List<String> names)
      throws IOException, InterruptedException {
    return maven.simulate(trace, "", "policies=" + String.join(",", names), "training=0");
  }

  private TextTable oneByOne(Path trace, LibCacheSim peer)
      throws IOException, InterruptedException {
    TextTable table = new TextTable();
    table.add("Replay alone", List.of("libCacheSim", "cachesim", "Speed-up"));
    for (String policy : policies) {
      double ours = simulate(trace, List.of(policy)).replaySeconds();
      double theirs =
          Math.max(0, peer.replay(List.of(policy)).cost().seconds() - peer.startSeconds(policy));
      table.add(
          policy,
          List.of(Figures.seconds(theirs), Figures.seconds(ours), Figures.ratio(theirs, ours)));
    }
    return table;
  }

  /** Prints how the results compare, and says whether those with the same rules all agree. */
  static boolean agree(
      List<String> policies, List<JsonNode> ours, List<LibCacheSim.Outcome> theirs) {
    int sizes = ours.size() / policies.size();
    TextTable table = new TextTable();
    table.add("Hit ratios", List.of("Widest gap", "Check"));
    boolean allAgree = true;
    for (int i = 0; i < policies.size(); i++) {
      double gap = 0;
      boolean agrees = true;
      for (int cell = i * sizes; cell < (i + 1) * sizes; cell++) {
        gap = Math.max(gap, theirs.get(cell).gap(ours.get(cell)));
        agrees &= theirs.get(cell).agreesWith(ours.get(cell));
      }
      boolean sameRules = SAME_RULES.contains(policies.get(i).toLowerCase(Locale.ROOT));
      String verdict = agrees ? "agree" : sameRules ? "DISAGREE" : "rules differ";
      table.add(policies.get(i), List.of(String.format(Locale.ROOT, "%.4f", gap), verdict));
      allAgree &= agrees || !sameRules;
    }
    Figures.print(table);
    return allAgree;
  }
}
