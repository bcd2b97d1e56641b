package org.cachesim.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each suite for a moment from the shaded jar. It checks counts, and never a time. */
class SuitesIT {
  private static final String BRIEFLY = " -wi 0 -i 2 -r 20ms -rf json -rff results.json";

  @TempDir Path folder;

  @Test
  void priorityUpdateRunsAUsersOwnPolicyInAFork() throws Exception {
    JsonNode results = jmh("PriorityUpdate -f 1 -p policy=wasteful -p residents=1000");
    assertThat(secondary(results, "traffic", "hits", "hitShare")).isEqualTo(1);
    assertThat(secondary(results, "traffic", "mix", "hitShare")).isBetween(0.1, 0.9);
    assertThat(secondary(results, "traffic", "evictions", "hitShare")).isZero();
    assertThat(secondary(results, "traffic", "evictions", "evicted")).isBetween(0.5, 1.5);
    assertThat(secondary(results, "traffic", "evictions", "allocated")).isGreaterThan(8);
    // So short a run has error bars of any width.
    results.findParents("scoreError").forEach(metric -> ((ObjectNode) metric).put("scoreError", 0));
    Files.writeString(folder.resolve("exact.json"), results.toString());
    assertThat(run("compare exact.json exact.json")).contains("0 of 3");
  }

  @Test
  void prefetchLookupRunsEveryPrefetcherAndTheTree() throws Exception {
    JsonNode results = jmh("PrefetchLookup -f 0 -p pages=1000");
    assertThat(results.findValuesAsText("prefetcher")).contains("cluster", "fp-markov");
    assertThat(secondary(results, "prefetcher", "tree", "predicted"))
        .isPositive()
        .isCloseTo(secondary(results, "prefetcher", "markov", "predicted"), within(0.1));
  }

  @Test
  void decisionLooksUpKeysOnlyWhereItSaysSo() throws Exception {
    JsonNode results = jmh("Decision.(mean|withLookup) -f 0 -p policy=lru");
    assertThat(results.findValuesAsText("benchmark"))
        .hasSize(2)
        .last()
        .asString()
        .endsWith("Lookup");
    assertThat(results.at("/0/secondaryMetrics/allocated/score").asDouble(-1)).isBetween(0.0, 1.0);
    assertThat(results.at("/1/secondaryMetrics/allocated/score").asDouble()).isGreaterThan(24);
  }

  @Test
  void logParsingRunsEveryFormat() throws Exception {
    assertThat(jmh("LogParsing -f 0").findValuesAsText("format"))
        .contains("original", "squid", "json", "oracle-general");
  }

  @Test
  void miningScaleMinesAndReplays() throws Exception {
    JsonNode results = jmh("MiningScale -f 0 -p mined=lru+fp-markov -p millions=1");
    assertThat(results.findValuesAsText("benchmark")).hasSize(2);
  }

  @Test
  void refreshCostTimesAModelThatIsRefreshed() throws Exception {
    JsonNode results = jmh("RefreshCost -f 0 -p mined=lru+markov");
    assertThat(results.findValuesAsText("benchmark")).hasSize(4);
    assertThat(secondary(results, "refresh", "30m", "allocated"))
        .as("its tables grow")
        .isGreaterThan(secondary(results, "refresh", "never", "allocated"));
  }

  @Test
  void overviewRunsDecisionAndClassifierInference() throws Exception {
    run(
        "overview --forks 0 --iteration 5ms --policies lru,svm-gdsf,horizon --output . --trace",
        SmallLog.file().toString());
    assertThat(Files.readString(folder.resolve("overview.md")))
        .contains("| (empty) |", "| `svm-gdsf` |", "| `anfis` |", "| `libsvm` |");
    assertThat(ImageIO.read(folder.resolve("overview.png").toFile()).getWidth()).isPositive();
  }

  @Test
  void scoresAgreeWithLibsvm() throws Exception {
    assertThat(run("scores --sample 2000 --trace", SmallLog.file().toString()))
        .contains("of 2,000 rows.");
  }

  @Test
  void leagueSetsHorizonAgainstTheBetterPeer() throws Exception {
    assertThat(run("league --peers fifo,gdsf", SmallLog.file().toString()))
        .containsPattern("gdsf +\\+\\d");
  }

  private JsonNode jmh(String arguments) throws Exception {
    run(arguments + BRIEFLY, "-p", "trace=" + SmallLog.file());
    return new ObjectMapper().readTree(folder.resolve("results.json").toFile());
  }

  private static double secondary(JsonNode results, String parameter, String value, String label) {
    return results
        .valueStream()
        .filter(result -> result.get("params").get(parameter).asText().equals(value))
        .findFirst()
        .orElseThrow()
        .get("secondaryMetrics")
        .required(label)
        .get("score")
        .asDouble();
  }

  private String run(String words, String... more) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djmh.ignoreLock=true",
                "-Dbenchmarks.work=" + SmallLog.WORK.path(),
                "-cp",
                Path.of("target/benchmarks.jar").toAbsolutePath()
                    + File.pathSeparator
                    + Path.of("target/test-classes").toAbsolutePath(),
                Main.class.getName()));
    command.addAll(List.of(words.split(" ", -1)));
    command.addAll(List.of(more));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
