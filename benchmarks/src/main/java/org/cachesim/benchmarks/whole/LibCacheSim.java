package org.cachesim.benchmarks.whole;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/** Runs libCacheSim's program {@code cachesim}, and reads what it prints. */
record LibCacheSim(Path binary, Path trace, List<Long> sizes, int threads) {
  private static final int HEAD_BYTES = 100 * 24;
  private static final Pattern RESULT =
      Pattern.compile("(\\d+) req, miss ratio (\\d\\.\\d+), byte miss ratio (\\d\\.\\d+)");

  /** The outcome for one policy and size. It prints four decimals, and no count of misses. */
  record Outcome(long requests, double missRatio, double byteMissRatio) {
    private static final double ROUNDING = 0.00005;

    /** Whether a result of ours would print the same, but for a few misses that rounding moves. */
    boolean agreesWith(JsonNode result) {
      double tolerance = ROUNDING + 1e-6;
      return requests == result.required("requests").asLong()
          && gap(result) <= tolerance
          && Math.abs(1 - byteMissRatio - result.required("byteHitRatio").asDouble()) <= tolerance;
    }

    /** How far apart the hit ratios are. */
    double gap(JsonNode result) {
      return Math.abs(1 - missRatio - result.required("hitRatio").asDouble());
    }
  }

  /** A run's cost, and its outcomes by policy and then by size. */
  record Run(Cost cost, List<Outcome> outcomes) {}

  Run replay(List<String> policies) throws IOException, InterruptedException {
    System.out.println("Running libCacheSim: " + String.join(",", policies));
    Cost cost = run(policies);
    List<Outcome> outcomes = outcomes(Files.readString(output(), StandardCharsets.ISO_8859_1));
    if (outcomes.size() != policies.size() * sizes.size()) {
      throw new BadInputException(
          binary
              + " printed "
              + Human.count(outcomes.size(), "result")
              + ", not "
              + policies.size() * sizes.size()
              + ": see "
              + output()
              + ". Give the path of libCacheSim's bin/cachesim.");
    }
    return new Run(cost, outcomes);
  }

  /**
   * What a run takes on the trace's first few requests. With several sizes it ignores --num-req.
   */
  double startSeconds(String policy) throws IOException, InterruptedException {
    Path head = trace.resolveSibling("head.oracleGeneral");
    try (InputStream whole = Files.newInputStream(trace)) {
      Files.write(head, whole.readNBytes(HEAD_BYTES));
    }
    return new LibCacheSim(binary, head, sizes, threads).run(List.of(policy)).seconds();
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

  private Cost run(List<String> policies) throws IOException, InterruptedException {
    List<String> command =
        List.of(
            binary.toAbsolutePath().toString(),
            trace.getFileName().toString(),
            "oracleGeneral",
            String.join(",", policies),
            sizes.stream().map(String::valueOf).collect(Collectors.joining(",")),
            "--num-thread=" + threads);
    return Cost.of(
        new ProcessBuilder(command).directory(trace.resolveSibling(".").toFile()), output());
  }

  private Path output() {
    return trace.resolveSibling("libcachesim.out");
  }
}
