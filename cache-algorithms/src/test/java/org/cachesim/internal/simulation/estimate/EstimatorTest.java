package org.cachesim.internal.simulation.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorTest {
  @TempDir Path directory;

  private ExperimentResult run(Declaration experiment) {
    return new Runs(directory).evaluate(experiment).result();
  }

  private static double hitRatio(CellResult cell) {
    return Metric.HIT_RATIO.value(cell.counts());
  }

  /** Half of the requests are for one object, with this status, and the rest for 5,000 others. */
  private Declaration withAHotObject(int status, boolean shuffled) {
    Random random = new Random(1);
    List<String> lines =
        IntStream.range(0, 40_000)
            .mapToObj(
                i ->
                    i
                        + (i % 2 == 0
                            ? ",/hot," + status + ",MISS"
                            : ",/" + random.nextInt(5000) + ",200,HIT")
                        + ",1000\n")
            .collect(Collectors.toList());
    if (shuffled) {
      Collections.shuffle(lines, random);
    }
    return Runs.on(
            new Runs(directory)
                .write("a.csv", "time,url,status,cache_status,size\n" + String.join("", lines)))
        .with(Element.FILTER, "http")
        .with(Element.CACHE_SIZES, "2MB")
        .with(Element.TRAINING, "30%");
  }

  @Test
  void aTenthOfTheLeaguesLargeTracesIsWithinAPoint() {
    DoubleSummaryStatistics off = new DoubleSummaryStatistics();
    DoubleSummaryStatistics likely = new DoubleSummaryStatistics();
    for (String trace : List.of("wikimedia-2019", "ibm-docker", "mooncake", "arc-oltp", "arc-p3")) {
      Declaration whole =
          Runs.on(Shared.file("league/" + trace + ".txt.xz"))
              .with(Element.TRAINING, "30%")
              .with(Element.POLICIES, "lru, s3-fifo")
              .with(Element.CACHE_SIZES, "1%, 5%, 10%");
      List<CellResult> exact = run(whole).cells();
      for (int seed = 1; seed <= 5; seed++) {
        List<CellResult> sampled =
            run(whole.with(Element.SAMPLE, "10%").with(Element.SEED, "" + seed)).cells();
        for (int i = 0; i < exact.size(); i++) {
          off.accept(Math.abs(hitRatio(sampled.get(i)) - hitRatio(exact.get(i))));
          likely.accept(sampled.get(i).likelyError().hitRatio());
        }
      }
    }
    assertThat(off.getAverage()).isBetween(0.001, 0.01);
    assertThat(likely.getAverage() / off.getAverage()).isBetween(0.7, 2.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 404})
  void itMakesNoDifferenceWhetherAHotObjectIsDrawn(int status) {
    Declaration whole = withAHotObject(status, false);
    ExperimentResult exact = run(whole);
    Set<Boolean> drawn = new HashSet<>();
    for (int seed = 1; seed <= 12; seed++) {
      ExperimentResult sampled =
          run(whole.with(Element.SAMPLE, "30%").with(Element.SEED, "" + seed));
      drawn.add(sampled.trace().replayed().requests() > 20_000);
      assertThat(hitRatio(sampled.cells().get(0)))
          .isCloseTo(hitRatio(exact.cells().get(0)), within(0.04));
      assertThat(sampled.trace().bounds().get(0).hitRatio())
          .isCloseTo(exact.trace().bounds().get(0).hitRatio(), within(0.04));
    }
    assertThat(drawn).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"30%", "12345", "2h"})
  void whatNeedsNoKeysIsExactInAnyOrderOfLines(String training) {
    Runs runs = new Runs(directory);
    JsonNode exact = runs.json(withAHotObject(200, false).with(Element.TRAINING, training));
    JsonNode sampled =
        runs.json(
            withAHotObject(200, true).with(Element.TRAINING, training).with(Element.SAMPLE, "25%"));

    for (String field :
        List.of(
            "/trace/requests",
            "/trace/bytes",
            "/trace/trainingRequests",
            "/trace/observedHitRatio",
            "/results/0/requests",
            "/results/0/bytes",
            "/results/0/cacheBytes")) {
      assertThat(sampled.at(field)).as(field).isEqualTo(exact.at(field));
    }
    assertThat(sampled.at("/trace/objects").asDouble())
        .isCloseTo(exact.at("/trace/objects").asDouble(), withinPercentage(10));
    assertThat(sampled.at("/trace/sample").asDouble()).isEqualTo(0.25);
    assertThat(sampled.at("/results/0/estimate").asBoolean()).isTrue();
    assertThat(sampled.at("/trace/fingerprint")).isNotEqualTo(exact.at("/trace/fingerprint"));
  }

  /** One huge file is most of the bytes. It fits neither cache, or only the one before scaling. */
  @ParameterizedTest
  @CsvSource({"10MB, 0.01", "100MB, 1"})
  void aHugeObjectIsCountedOrWidensTheError(String size, double largestError) {
    Random random = new Random(1);
    String log =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    i
                        + (i % 1000 == 0
                            ? " huge 50000000\n"
                            : " k" + random.nextInt(3000) + " 1000\n"))
            .collect(Collectors.joining());
    Declaration whole =
        Runs.on(new Runs(directory).write("a.log", log)).with(Element.CACHE_SIZES, size);
    double exact = Metric.BYTE_HIT_RATIO.value(run(whole).cells().get(0).counts());

    CellResult sampled = run(whole.with(Element.SAMPLE, "10%")).cells().get(0);

    assertThat(sampled.likelyError().hitRatio() > 0.1).isEqualTo(largestError == 1);
    assertThat(sampled.likelyError().byteHitRatio()).isBetween(largestError / 100, largestError);
    assertThat(Metric.BYTE_HIT_RATIO.value(sampled.counts()))
        .isCloseTo(exact, within(3 * sampled.likelyError().byteHitRatio()));
  }

  @Test
  void aSampleOfAllIsNone() {
    Runs runs = new Runs(directory);
    assertThat(runs.json(withAHotObject(200, false).with(Element.SAMPLE, "100%")))
        .isEqualTo(runs.json(withAHotObject(200, false)));
  }

  @Test
  void purgesReachTheSample() {
    String requests =
        IntStream.range(0, 2000)
            .mapToObj(i -> i + " k" + i + ", " + i + " k" + i + " PURGE, " + i + " k" + i)
            .collect(Collectors.joining(", "));

    Counts counts = new Exchanges(directory).counts(requests, "sample", "50%");

    assertThat(counts.requests()).isEqualTo(4000);
    assertThat(counts.hits()).isLessThan(300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cacheSizes | 400KB | too small to scale, since it would hold fewer than 50 objects of average size. Use cacheSizes of 500000 bytes",
        "policies | nginx | takes no sample",
        "policies | lru+markov | takes no sample",
        "policies | ngram-gdsf | takes no sample",
        "sample | 0 | has no objects",
        "sample | 10 | between 0 and 1",
        "sample | 0.000001 | none of the log's objects"
      })
  void whatCannotBeScaledIsRefused(String element, String value, String message) {
    assertThatThrownBy(
            () ->
                run(
                    withAHotObject(200, false)
                        .with(Element.SAMPLE, "10%")
                        .with(Element.named(element), value)))
        .hasMessageContaining(message);
  }
}
