package org.cachesim.internal.experiment.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.output.ConsoleSummary;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Names;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Warnings in the results, and as a gate. */
class FailOnWarningTest {
  private static final String HEADER = "url,size,cache_status\n";

  @TempDir Path directory;
  private Runs runs;

  @BeforeEach
  void setUp() {
    runs = new Runs(directory);
  }

  /** Ten requests, of which so many are for new objects and were yet logged as hits. */
  private Declaration warmHits(int hits) {
    String rows =
        IntStream.range(0, 10)
            .mapToObj(i -> "/" + i + ",5," + (i < hits ? "HIT\n" : "MISS\n"))
            .collect(Collectors.joining());
    return Runs.on(runs.write("a.csv", HEADER + rows));
  }

  private List<String> codes(Declaration experiment) {
    return runs.json(experiment).get("warnings").findValuesAsText("code");
  }

  @Test
  void tenPointsAboveAnInfiniteCacheAreTooMany() {
    assertThat(runs.json(warmHits(1)).at("/warnings/0/message").asText())
        .contains("10.00%", "only 0.00%");
    assertThat(codes(warmHits(1))).containsExactly("above-bound");
    assertThat(codes(warmHits(1).with(Element.TRAINING, "10%"))).isEmpty();
    Path eleven = runs.write("b.csv", HEADER + "/a,5,HIT\n".repeat(11));
    assertThat(codes(Runs.on(eleven))).isEmpty();
  }

  @Test
  void aLogOfOnlyMissesHasNoLoggedLine() {
    assertThat(ConsoleSummary.lines(runs.evaluate(warmHits(1)).result()))
        .anyMatch(line -> line.startsWith("Logged"));
    assertThat(ConsoleSummary.lines(runs.evaluate(warmHits(0)).result()))
        .noneMatch(line -> line.startsWith("Logged"));
    assertThat(runs.json(warmHits(0)).at("/trace/observedHitRatio").toString()).isEqualTo("0.0");
  }

  @Test
  void thoseOfSettingsAndModelsHaveCodesToo() {
    Declaration experiment =
        warmHits(0)
            .with(Element.CACHE_SIZES, "1,5GB")
            .with(Element.POLICIES, "svm-lru")
            .with(Element.TRAINING, "50%");
    assertThat(codes(experiment)).containsExactly("bare-size", "constant-model");
    assertThat(codes(experiment)).containsExactly("bare-size", "constant-model");
  }

  @ParameterizedTest
  @CsvSource({"all, 1, 1", "'ranges, Above-Bound', 1, 1", "ranges, 1, 0", "none, 0, 0"})
  void onlyTheNamedOnesFail(String codes, int checks, int violations) {
    Evaluation evaluation = runs.evaluate(warmHits(3).with(Element.FAIL_ON_WARNING, codes));
    assertThat(evaluation.checks()).hasSize(checks);
    assertThat(evaluation.violations())
        .hasSize(violations)
        .allMatch(check -> check.message().contains("above-bound"));
    assertThat(runs.evaluate(warmHits(0).with(Element.FAIL_ON_WARNING, codes)).violations())
        .isEmpty();
  }

  @Test
  void theManualHasEveryCode() throws IOException {
    String manual = Files.readString(Path.of("../docs/logs.md"));
    assertThat(Warning.Code.values())
        .allSatisfy(code -> assertThat(manual).contains("`" + Names.of(code) + "`"));
  }

  @Test
  void aMisspeltCodeIsAnErrorAndNoOpenGate() {
    assertThatThrownBy(() -> runs.evaluate(warmHits(3).with(Element.FAIL_ON_WARNING, "above-bond")))
        .hasMessageContainingAll("failOnWarning", "Did you mean 'above-bound'?");
  }
}
