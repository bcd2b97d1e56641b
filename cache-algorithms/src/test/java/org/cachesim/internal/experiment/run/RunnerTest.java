package org.cachesim.internal.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
  @TempDir Path directory;
  private Runs runs;
  private Declaration experiment;

  @BeforeEach
  void declare() {
    runs = new Runs(directory);
    experiment =
        Runs.on(
            runs.write(
                "trace.txt",
                "0 a 10\n60 b 30\n120 a 10\n180 c 60\n240 b 30\n300 a 10\n360 a 10\n"));
  }

  @ParameterizedTest
  @CsvSource({"30%, 2", "0.5, 3", "4, 4", "2m, 2", "121s, 3", "0, 0"})
  void trainingIsAShareACountOrADuration(String training, long requests) {
    assertThat(
            runs.json(experiment.with(Element.TRAINING, training))
                .at("/trace/trainingRequests")
                .asLong())
        .isEqualTo(requests);
  }

  @Test
  void aTraceWithNothingLeftToMeasureFails() {
    assertThatThrownBy(() -> runs.evaluate(experiment.with(Element.TRAINING, "1d")))
        .hasMessageContaining("leaves none to measure");
  }

  @Test
  void listsMayHoldSpacesAndLineEndsAndSharesRoundDown() {
    JsonNode results =
        runs.json(
                experiment
                    .with(Element.POLICIES, " LRU ,\n lru,\r\n fifo\n")
                    .with(Element.CACHE_SIZES, "29.9%,\n\t1KB"))
            .get("results");
    assertThat(results.findValuesAsText("policy")).containsExactly("lru", "lru", "fifo", "fifo");
    assertThat(results.findValuesAsText("cacheBytes")).containsExactly("29", "1024", "29", "1024");
  }

  @Test
  void ttlTurnsOldCopiesIntoMisses() {
    assertThat(runs.json(experiment.with(Element.TTL, "2m")).at("/results/0/hits").asLong())
        .isEqualTo(2);
    assertThat(runs.json(experiment.with(Element.TTL, "none")).at("/results/0/hits").asLong())
        .isEqualTo(4);
  }

  @Test
  void allMistakesAreReportedTogetherBeforeAnyLogIsRead() {
    List<Declaration> declarations =
        List.of(
            experiment
                .with(Element.POLICIES, "lur, gdsf:cost=x")
                .with(Element.CACHE_SIZES, "12XB, 0%")
                .with(Element.FILTER, "statik"),
            experiment
                .with(Element.TTL, "soon")
                .with(Element.SEED, "x")
                .with(Element.TRAINING, "100%"),
            Declaration.named("../up").with(Element.TRACE, "missing.log"));
    assertThatThrownBy(() -> runs.runner().plan(declarations))
        .hasMessageContainingAll(
            "11 mistakes",
            "'lur'",
            "'x'",
            "'12XB'",
            "'0%'",
            "'statik'",
            "'soon'",
            "'100%'",
            "Rename",
            "'../up'",
            "missing.log");
    assertThat(directory.resolve("out")).doesNotExist();
  }

  @Test
  void tooManyCellsAreRefused() {
    String sizes =
        IntStream.rangeClosed(1, 5001).mapToObj(Integer::toString).collect(Collectors.joining(","));
    assertThatThrownBy(
            () ->
                runs.evaluate(
                    experiment.with(Element.POLICIES, "lru,fifo").with(Element.CACHE_SIZES, sizes)))
        .hasMessageContaining("10,000 cells");
  }

  @Test
  void aFailedRunLeavesNoEarlierResultsButKeepsOtherFiles() {
    runs.evaluate(experiment);
    runs.write("out/test/notes.txt", "mine");
    assertThatThrownBy(() -> runs.evaluate(experiment.with(Element.POLICIES, "nonesuch")))
        .isInstanceOf(BadInputException.class);
    assertThat(directory.resolve("out/test").toFile().list()).containsExactly("notes.txt");
  }

  @Test
  void resultsHaveThePromisedFields() {
    JsonNode json =
        runs.json(
            experiment.with(
                List.of(
                    new Declaration.Threshold(
                        null, null, "hitRatio", "0.5", null, null, null, null))));
    assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(json.fieldNames())
        .toIterable()
        .contains("experiment", "trace", "results", "bounds", "classifiers", "thresholds");
    assertThat(json.get("trace").fieldNames())
        .toIterable()
        .contains(
            "format",
            "fingerprint",
            "requests",
            "objects",
            "bytes",
            "footprintBytes",
            "trainingRequests",
            "observedHitRatio",
            "skipped");
    assertThat(json.at("/results/0").toString().replace("\"", ""))
        .isEqualTo(
            "{policy:lru,cacheSize:1GB,cacheBytes:1073741824,requests:7,hits:4,bytes:160,hitBytes:60,evictions:0,"
                + "hitRatio:0.5714285714285714,byteHitRatio:0.375,trafficRatio:0.625,latencySavedRatio:null,prefetchPrecision:null,prefetchRecall:null,prefetch:null}");
    assertThat(json.at("/bounds/0").fieldNames())
        .toIterable()
        .contains("cacheBytes", "hitRatio", "byteHitRatio");
    assertThat(json.at("/thresholds/0").fieldNames())
        .toIterable()
        .contains("policy", "cacheBytes", "metric", "value", "holds");
    assertThat(directory.resolve("out/test/timings.json"))
        .content()
        .contains("compileMillis", "trainMillis", "replayMillis", "totalMillis");
  }

  @Test
  void theConsoleMarksTheBest() {
    ExperimentResult result =
        runs.evaluate(
                experiment.with(Element.POLICIES, "lru, size").with(Element.CACHE_SIZES, "70%"))
            .result();
    assertThat(ConsoleSummary.lines(result))
        .map(line -> line.strip().replaceAll(" +", " "))
        .containsSubsequence(
            "Dropped nothing",
            "Hit ratio 70%",
            "70 B",
            "lru 28.57%",
            "size 42.86%*",
            "Byte hit ratio 70%");
  }

  @Test
  void aLoggedHitTakesTheFetchTimeOfTheLastMiss() {
    Path log =
        runs.write(
            "squid.log",
            """
        1.0 900 192.0.2.1 TCP_MISS/200 10 GET http://a.example/a - HIER_DIRECT/192.0.2.9 text/html
        2.0   1 192.0.2.1 TCP_HIT/200 10 GET http://a.example/a - HIER_NONE/- text/html
        3.0 200 192.0.2.1 TCP_MISS/200 30 GET http://a.example/b - HIER_DIRECT/192.0.2.9 text/html
        """);
    JsonNode json = runs.json(Runs.on(log));
    assertThat(json.at("/results/0/latencySavedRatio").asDouble()).isEqualTo(0.45);
    assertThat(json.at("/trace/observedHitRatio").asDouble()).isEqualTo(1.0 / 3);
    assertThat(json.at("/trace/observedByteHitRatio").asDouble()).isEqualTo(0.2);
  }
}
