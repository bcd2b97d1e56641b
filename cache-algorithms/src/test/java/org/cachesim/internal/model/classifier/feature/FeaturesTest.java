package org.cachesim.internal.model.classifier.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  private static final Window TEN_SECONDS = new Window(10_000_000, 99_000_000);

  @Test
  void reproducesThePublishedExample() {
    List<Map<String, String>> table = Shared.table("cases/features.csv");
    TraceBuilder builder = new TraceBuilder();
    for (Map<String, String> row : table) {
      String type = row.get("contentType");
      builder
          .request(row.get("object"), Long.parseLong(row.get("bytes")))
          .at(Double.parseDouble(row.get("time")))
          .taking(Integer.parseInt(row.get("millis")))
          .type(
              type.startsWith("text")
                  ? ContentType.HTML
                  : type.startsWith("image") ? ContentType.IMAGE : ContentType.APPLICATION);
    }
    Examples examples = examples(builder.build(), new Window(1_800_000_000, 0), FeatureSet.ALL);
    for (int i = 0; i < table.size(); i++) {
      Map<String, String> row = table.get(i);
      double[] expected =
          Stream.of("recency", "frequency", "windowFrequency", "millis", "bytes", "type")
              .mapToDouble(name -> Double.parseDouble(row.get(name)))
              .toArray();
      Example example = examples.at(i);
      assertThat(example.values()).as("row %d", i).containsExactly(expected, within(1e-5));
      assertThat(example.label()).as("row %d", i).isEqualTo(row.get("label").equals("1"));
    }
  }

  @Test
  void aGapOfExactlyTheWindowIsWithinIt() {
    Examples examples = examples(at(0, 10, 20.000001), TEN_SECONDS, FeatureSet.NNPCR2);
    assertThat(examples.at(0).label()).isTrue();
    Example second = examples.at(1);
    assertThat(second.values()).containsExactly(10, 2, 1);
    assertThat(second.label()).isFalse();
    assertThat(examples.at(2).values()).containsExactly(10.000001, 1, 1);
  }

  @Test
  void theGreedyDualPapersCountOutlastsALongGap() {
    Trace trace = at(50, 55, 100, 101);
    Examples kept = examples(trace, TEN_SECONDS, FeatureSet.GREEDY_DUAL);
    Examples reset = examples(trace, TEN_SECONDS, FeatureSet.ALL);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> kept.at(i).values()[2]))
        .containsExactly(1.0, 2.0, 2.0, 3.0);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> reset.at(i).values()[2]))
        .containsExactly(1.0, 2.0, 1.0, 2.0);
  }

  @Test
  void baskaransGapIsPlainAndStartsAtTheTrainingPartsDuration() {
    Examples examples = examples(at(5, 7), TEN_SECONDS, FeatureSet.BASKARAN);
    assertThat(examples.at(0).values()).containsExactly(99, 1, 1, 0);
    assertThat(examples.at(1).values()).containsExactly(2, 2, 1, 0);
  }

  @Test
  void theWindowIsHalfAnHourOrAQuarterOfTheTrainingPartUnlessChosen() {
    Trace trace = at(0, 400, 9_000);
    assertThat(Window.of(trace, 2, Optional.empty()).seconds()).isEqualTo(100);
    assertThat(Window.of(trace, 3, Optional.empty()).seconds()).isEqualTo(1_800);
    assertThat(Window.of(trace, 3, Optional.of(Duration.ofHours(1))).seconds()).isEqualTo(3_600);
  }

  @Test
  void aRowIsCompleteOnceItsWholeWindowHasBeenSeen() {
    Trace trace = at(0, 1, 2, 11, 11, 12);
    assertThat(IntStream.rangeClosed(0, 6).mapToLong(n -> TEN_SECONDS.completeWithin(trace, n)))
        .containsExactly(0L, 0L, 0L, 0L, 1L, 2L, 3L);
  }

  @Test
  void aSampleIsSeededDistinctAndEven() {
    TraceBuilder builder = new TraceBuilder();
    IntStream.range(0, 3_000).forEach(i -> builder.request("a", 1));
    Trace trace = builder.build();
    List<Double> drawn = sampledRequests(trace, 500, 1);
    assertThat(drawn).hasSize(500).doesNotHaveDuplicates().allMatch(i -> i >= 1_000 && i < 2_000);
    assertThat(drawn.subList(0, 200).stream().filter(i -> i < 1_500).count()).isBetween(80L, 120L);
    assertThat(drawn).isEqualTo(sampledRequests(trace, 500, 1));
    assertThat(drawn).isNotEqualTo(sampledRequests(trace, 500, 2));
    assertThat(sampledRequests(trace, 5_000, 1)).hasSize(1_000).doesNotHaveDuplicates();
  }

  @Test
  void scalingMapsTheTrainingRangeAndClampsTheRest() {
    List<Example> examples =
        List.of(new Example(new double[] {0, 7}, true), new Example(new double[] {99, 7}, false));
    float[] row = new float[2];
    Scaling.fit(Scale.LOG, examples).apply(new double[] {9, 8}, row, 0);
    assertThat(row).containsExactly(0.5f, 0);
    Scaling.fit(Scale.LINEAR, examples).apply(new double[] {33, 6}, row, 0);
    assertThat(row).containsExactly(1f / 3, 0);
    Scaling.fit(Scale.LINEAR, examples).apply(new double[] {500, 7}, row, 0);
    assertThat(row).containsExactly(1, 0);
  }

  private static List<Double> sampledRequests(Trace oneObject, int count, long seed) {
    return examples(oneObject, TEN_SECONDS, FeatureSet.ALL)
        .sample(1_000, 2_000, count, seed)
        .stream()
        .map(example -> example.values()[1] - 1)
        .toList();
  }

  private static Trace at(double... seconds) {
    TraceBuilder builder = new TraceBuilder();
    Arrays.stream(seconds).forEach(time -> builder.request("a", 1).at(time));
    return builder.build();
  }

  private static Examples examples(Trace trace, Window window, FeatureSet features) {
    return new Examples(Simulation.of(trace).models(), window, features);
  }
}
