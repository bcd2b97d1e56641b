package org.cachesim.internal.experiment.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On this trace, at 2 bytes, {@code lru} has 4 hits in 10 requests and {@code lfu} has 5. */
class JudgeTest {
  private static final String REQUESTS = "a a a b c a d d d e";

  @TempDir Path directory;
  private Runs runs;
  private Declaration experiment;
  private BaselineFile baseline;

  @BeforeEach
  void declare() {
    runs = new Runs(directory);
    experiment =
        Runs.on(log(REQUESTS)).with(Element.POLICIES, "lru, lfu").with(Element.CACHE_SIZES, "2");
    baseline = new BaselineFile(directory, "test");
  }

  private Path log(String requests) {
    return runs.write(
        "trace.txt",
        Stream.of(requests.split(" ")).map(id -> "0 " + id + " 1\n").collect(Collectors.joining()));
  }

  /** Runs one threshold, written as {@code element=value} words. */
  private Evaluation evaluate(String threshold) {
    Map<String, String> given = new HashMap<>(Map.of("metric", "hitRatio"));
    Stream.of(threshold.split(" "))
        .map(word -> word.split("=", 2))
        .forEach(pair -> given.put(pair[0], pair[1]));
    return runs.evaluate(
        experiment.with(
            List.of(
                new Declaration.Threshold(
                    given.get("policy"),
                    given.get("cacheSize"),
                    given.get("metric"),
                    given.get("minimum"),
                    given.get("maximum"),
                    given.get("over"),
                    given.get("minimumGain"),
                    given.get("maximumDrop")))));
  }

  private List<String> violations(String threshold) {
    return evaluate(threshold).violations().stream().map(Check::message).toList();
  }

  private void storeBaseline() {
    baseline.write(Baseline.of(runs.evaluate(experiment).result()));
  }

  private void editBaseline(String from, String to) throws IOException {
    runs.write(
        baseline.label(), Files.readString(directory.resolve(baseline.label())).replace(from, to));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimum=0.4",
        "minimum=40% maximum=50%",
        "minimum=0",
        "policy=LFU cacheSize=40% minimum=0.5",
        "over=lru minimumGain=25%",
        "policy=lru over=lfu minimumGain=-0.2",
        "metric=trafficRatio maximum=1.5",
        "metric=trafficRatio over=lru minimumGain=16.6%"
      })
  void holdsExactlyOnTheLimit(String threshold) {
    assertThat(evaluate(threshold).checks()).isNotEmpty().allMatch(Check::holds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      minimum=0.40000000000000000001                 | lru at 2: hitRatio 0.4 is below the minimum 0.40000000000000000001
      maximum=49.999%                                | lfu at 2: hitRatio 0.5 is above the maximum 0.49999
      policy=lru maximum=0                           | above the maximum 0
      over=lru minimumGain=25.0001%                  | a gain of 25% over lru (0.4), below the minimum gain 25.0001%
      metric=trafficRatio over=lfu minimumGain=0     | a gain of -20% over lfu
      policy=gdsf minimum=0                          | matches no cell
      cacheSize=3 minimum=0                          | matches no cell
      policy=lru over=lru minimumGain=0              | matches no cell but its reference
      policy=lru over=lru minimumGain=0 minimum=0    | matches no cell but its reference
      policy=lru over=gdsf minimumGain=0             | the experiment lacks that policy
      policy=lru metric=latencySavedRatio minimum=0  | the log has no durations
      policy=lru metric=prefetchRecall minimum=0     | no prefetcher
      policy=lru maximumDrop=1                       | src/cachesim/baseline/test.json is missing
      """)
  void failsJustPastTheLimitOrForWantOfData(String threshold, String message) {
    assertThat(violations(threshold)).singleElement().asString().contains(message);
  }

  @Test
  void aLimitCopiedFromTheResultsHoldsAndARoundedOneIsToldApart() {
    experiment = Runs.on(log("a a a"));
    String written = runs.json(experiment).at("/results/0/hitRatio").asText();
    assertThat(violations("minimum=" + written + " maximum=" + written)).isEmpty();
    assertThat(violations("minimum=0.666667"))
        .containsExactly("lru at 1GB: hitRatio 0.6666666666666666 is below the minimum 0.666667");
  }

  @Test
  void fromZeroAnyRiseIsEnoughAndNoneIsNoGain() {
    experiment =
        Runs.on(log("a a b c a"))
            .with(Element.TRAINING, "2")
            .with(Element.POLICIES, "lru, fifo, lfu")
            .with(Element.CACHE_SIZES, "2");
    assertThat(violations("over=lru minimumGain=900%"))
        .singleElement()
        .asString()
        .startsWith("fifo at 2");
    assertThat(violations("over=lru minimumGain=0")).isEmpty();
  }

  @Test
  void overNamesExactlyOnePolicyAndAnExactNameWins() {
    experiment = experiment.with(Element.POLICIES, "lru, gdsf:cost=size/packets");
    assertThatThrownBy(() -> evaluate("over=gdsf minimumGain=0"))
        .hasMessageContaining("could be any of gdsf:cost=size, gdsf:cost=packets");
    experiment = experiment.with(Element.POLICIES, "gdsf, gdsf:cost=size");
    assertThat(evaluate("over=gdsf minimumGain=0").checks())
        .extracting(Check::policy)
        .containsExactly("gdsf:cost=size");
  }

  @Test
  void aDropIsHeldAgainstTheBaseline() throws IOException {
    storeBaseline();
    assertThat(violations("maximumDrop=0")).isEmpty();
    editBaseline("\"hitRatio\": 0.4", "\"hitRatio\": 0.405");
    assertThat(violations("maximumDrop=0.5%")).isEmpty();
    assertThat(violations("maximumDrop=0.00499"))
        .containsExactly(
            "lru at 2: hitRatio 0.4 is 0.005 worse than the baseline's 0.405, beyond the maximum drop 0.00499");
  }

  @Test
  void moreTrafficIsADropAndAClearGainSuggestsANewBaseline() throws IOException {
    storeBaseline();
    assertThat(evaluate("maximumDrop=0.01").advice()).isEmpty();
    editBaseline("0.5", "0.45");
    assertThat(violations("metric=trafficRatio maximumDrop=0.01"))
        .singleElement()
        .asString()
        .startsWith("lfu");
    Evaluation better = evaluate("maximumDrop=0.01");
    assertThat(better.violations()).isEmpty();
    assertThat(better.advice())
        .singleElement()
        .asString()
        .contains("1 cell", "mvn cachesim:baseline");
  }

  @Test
  void saysWhenAPolicyHasChangedSinceTheBaseline() throws IOException {
    experiment = experiment.with(Element.POLICIES, "lru, lru+adaptsize");
    storeBaseline();
    editBaseline("\"hitRatio\": 0.4", "\"hitRatio\": 0.45");
    assertThat(violations("maximumDrop=0")).hasSize(2).noneMatch(line -> line.contains("changed"));

    editBaseline("\"revision\": 3,", ""); // As the first release wrote it.
    assertThat(violations("maximumDrop=0"))
        .containsExactly(
            "lru at 2: hitRatio 0.4 is 0.05 worse than the baseline's 0.45, beyond the maximum drop 0",
            "lru+adaptsize at 2: hitRatio 0.4 is 0.05 worse than the baseline's 0.45, beyond the maximum drop 0. This policy has changed in cachesim since that baseline was written. To accept its new figures, run 'mvn cachesim:baseline -Dcachesim.experiment=test' and commit the file");
    assertThat(evaluate("policy=lru+adaptsize maximumDrop=0.1").checks())
        .singleElement()
        .matches(check -> check.holds() && check.message().contains("policy has changed"));
    assertThat(evaluate("metric=byteHitRatio maximumDrop=0").checks())
        .as("where nothing has moved")
        .hasSize(2)
        .noneMatch(check -> check.message().contains("changed"));

    editBaseline("0.45", "0.3");
    assertThat(evaluate("maximumDrop=0").advice()).singleElement().asString().contains("changed");
  }

  @Test
  void aBaselineMustHaveTheCellAndTheSameRequests() {
    storeBaseline();
    experiment = experiment.with(Element.POLICIES, "fifo");
    assertThat(violations("maximumDrop=1"))
        .singleElement()
        .asString()
        .contains("lacks this cell", "mvn cachesim:baseline -Dcachesim.experiment=test");
    experiment = experiment.with(Element.POLICIES, "lru").with(Element.TRAINING, "1");
    assertThat(violations("maximumDrop=1"))
        .singleElement()
        .asString()
        .contains("training part had 0, not 1");
    log(REQUESTS + " f");
    assertThat(violations("maximumDrop=1")).singleElement().asString().contains("another trace");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
      "formatVersion": 1 | "formatVersion": 2 | format version 2
      "results"          | <<<<<<< HEAD       | not valid JSON at line 8
      "hitRatio": 0.4    | "hitRatio": "high" | "hitRatio" is missing or has a wrong value
      """)
  void aDamagedBaselineIsBadInput(String from, String to, String message) throws IOException {
    storeBaseline();
    editBaseline(from, to);
    assertThatThrownBy(() -> evaluate("maximumDrop=1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(baseline.label(), message);
  }

  @Test
  void formatVersion1StillOpens() {
    runs.write(
        baseline.label(),
        "\uFEFF"
            + """
        {"formatVersion": 1, "experiment": "test", "trace": {"fingerprint": "f", "trainingRequests": 3},\r
         "results": [{"policy": "lru", "cacheSize": "1%", "cacheBytes": 7, "hitRatio": 0.25, "trafficRatio": 1}]}
        """);
    assertThat(baseline.read())
        .contains(
            new Baseline(
                "f",
                3,
                List.of(
                    new Baseline.Cell(
                        "lru",
                        "1%",
                        7,
                        0,
                        Map.of(Metric.HIT_RATIO, 0.25, Metric.TRAFFIC_RATIO, 1.0)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      minimum=80                | between 0 and 1
      minimum=0,8               | is not a ratio
      minimum=0.6 maximum=0.5   | can never hold
      over=lru                  | go together
      over=lru minimumGain=2    | percent sign
      policy=lru                | no limit
      metric=hitRate minimum=0  | hitRatio
      policy=lur minimum=0      | Did you mean
      """)
  void aBadThresholdIsAMistakeNotAViolation(String threshold, String message) {
    assertThatThrownBy(() -> evaluate(threshold))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("threshold 1", message);
  }
}
