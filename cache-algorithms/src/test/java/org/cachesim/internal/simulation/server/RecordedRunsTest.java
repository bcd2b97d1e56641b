package org.cachesim.internal.simulation.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.RecordedRuns;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.XZInputStream;

/** The models against what real servers logged, from each run's config, lifetime and log alone. */
class RecordedRunsTest {
  @TempDir Path directory;

  private static Declaration declare(Map<String, String> run) {
    return RecordedRuns.declare(run).with(Element.TTL, run.get("ttl")).with(Element.TRAINING, "0");
  }

  private static Declaration declare(String name) {
    return declare(RecordedRuns.named(name));
  }

  private double points(Declaration experiment, Map<String, String> run) {
    JsonNode json = new Runs(directory).json(experiment);
    double real = Double.parseDouble(run.get("real"));
    assertThat(json.at("/trace/observedHitRatio").asDouble())
        .as(run.get("run"))
        .isCloseTo(real, within(6e-5));
    assertThat(json.at("/trace/requests").asText()).isEqualTo(run.get("requests"));
    return 100 * Math.abs(json.at("/results/0/hitRatio").asDouble() - real);
  }

  @Test
  void currentIsCloseToEveryRunAndPlainLruIsNot() {
    DoubleSummaryStatistics model =
        RecordedRuns.all().stream()
            .mapToDouble(run -> points(declare(run), run))
            .summaryStatistics();
    DoubleSummaryStatistics lru =
        RecordedRuns.all().stream()
            .mapToDouble(run -> points(declare(run).with(Element.POLICIES, "lru"), run))
            .summaryStatistics();

    assertThat(model.getCount()).isEqualTo(48);
    assertThat(model.getAverage()).isLessThan(0.4);
    assertThat(model.getMax()).isLessThan(1.5);
    assertThat(lru.getAverage()).isGreaterThan(3);
  }

  @ParameterizedTest
  @CsvSource({"nginx-range-slice, 115e6", "varnish-range, 547e6", "squid-ufs-range, 116e6"})
  void theTrafficIsWhatTheOriginSent(String run, double sent) {
    JsonNode cell = new Runs(directory).json(declare(run)).at("/results/0");

    assertThat(cell.get("trafficRatio").asDouble() * cell.get("bytes").asDouble())
        .isCloseTo(sent, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nginx-mix", "varnish-4m-ttl10-grace10", "squid-ufs-gdsf-mem2m-gen"})
  void theLoggedVerdictsChangeNothing(String run) throws IOException {
    Declaration real = declare(run);
    String log;
    try (InputStream in =
        new XZInputStream(Files.newInputStream(Path.of(real.get(Element.TRACE))))) {
      log = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Runs runs = new Runs(directory);
    Path allHits = runs.write("hits.log", log.replace("MISS", "HIT").replace("miss", "hit"));

    JsonNode changed = runs.json(real.with(Element.TRACE, allHits.toString()));

    assertThat(changed.at("/trace/observedHitRatio").asDouble()).isGreaterThan(0.999);
    JsonNode same = runs.json(real);
    assertThat(List.of("hits", "hitBytes", "evictions", "trafficRatio"))
        .allMatch(field -> changed.findValue(field).equals(same.findValue(field)));
  }
}
