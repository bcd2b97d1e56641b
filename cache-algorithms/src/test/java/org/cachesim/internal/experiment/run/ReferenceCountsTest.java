package org.cachesim.internal.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.Experiment;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts on real traces, against those of independent simulators. */
class ReferenceCountsTest {
  @TempDir Path directory;

  private static Declaration on(String trace) {
    return Declaration.named("test").with(Element.TRACE, Shared.file("traces/" + trace).toString());
  }

  private static String distinct(List<Map<String, String>> rows, String column) {
    return rows.stream().map(row -> row.get(column)).distinct().collect(Collectors.joining(","));
  }

  private static JsonNode cell(JsonNode json, Map<String, String> row) {
    return json.get("results")
        .valueStream()
        .filter(
            cell ->
                Stream.of("policy", "cacheBytes")
                    .allMatch(key -> cell.get(key).asText().equals(row.get(key))))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void classicPoliciesCountExactlyAsAPlainSimulatorDoes() {
    Map<List<String>, List<Map<String, String>>> experiments =
        Shared.table("expected/counts.csv").stream()
            .collect(Collectors.groupingBy(row -> List.of(row.get("trace"), row.get("filter"))));
    assertThat(experiments).hasSize(5);
    experiments.forEach(
        (key, rows) -> {
          JsonNode json =
              new Runs(directory)
                  .json(
                      on(key.get(0))
                          .with(Element.FILTER, key.get(1))
                          .with(Element.POLICIES, distinct(rows, "policy")));
          for (Map<String, String> row : rows) {
            for (String count : List.of("cacheSize", "requests", "hits", "bytes", "hitBytes")) {
              assertThat(cell(json, row).get(count).asText())
                  .as("%s of %s", count, row)
                  .isEqualTo(row.get(count));
            }
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"lru, 0", "fifo, 0", "clock, 0", "lfu, 0", "gdsf, 2"})
  void classicPoliciesMissAsInLibCacheSim(String policy, long tolerance) {
    List<Map<String, String>> rows =
        Shared.table("expected/libcachesim-cloudphysics.csv").stream()
            .filter(row -> row.get("policy").equals(policy))
            .toList();
    assertThat(rows).hasSize(8);
    JsonNode json =
        new Runs(directory)
            .json(
                on("cloudphysics.oracleGeneral.bin.gz")
                    .with(Element.TRAINING, "0")
                    .with(Element.POLICIES, policy)
                    .with(Element.CACHE_SIZES, distinct(rows, "cacheBytes")));
    for (Map<String, String> row : rows) {
      JsonNode cell = cell(json, row);
      assertThat(cell.get("requests").asLong() - cell.get("hits").asLong())
          .as("%s", row)
          .isCloseTo(Long.parseLong(row.get("misses")), within(tolerance));
      if (tolerance == 0) {
        assertThat(cell.get("bytes").asLong() - cell.get("hitBytes").asLong())
            .as("%s", row)
            .isEqualTo(Long.parseLong(row.get("missBytes")));
      }
    }
  }

  @Test
  void readsTheHitRatioThatARealSquidLogged() {
    JsonNode json =
        new Runs(directory).json(on("squid-lru-8mb.log.gz").with(Element.POLICIES, "lru"));
    assertThat(json.at("/trace/observedHitRatio").asDouble()).isCloseTo(0.4162, within(0.00005));
  }

  @Test
  void resultsAreTheSameUnderAnyThreadCountLocaleAndTimeZone() throws IOException {
    Catalog catalog = Catalog.builtIn();
    String[] policies =
        Stream.concat(
                catalog.policies().stream().map(PolicyType::name),
                catalog.addOns().stream().map(addOn -> "LFU+" + addOn.name()))
            .toArray(String[]::new);
    Experiment experiment =
        Experiment.of("same", Shared.file("traces/shop-2019.log.gz").toString())
            .policies(policies)
            .cacheSizes("0.5%", "1.5MiB");
    experiment.threads(1).outputDirectory(directory.resolve("one")).run();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      experiment.threads(5).outputDirectory(directory.resolve("other")).run();
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    Path results = directory.resolve("one/same/results.json");
    assertThat(directory.resolve("other/same/results.json")).hasSameBinaryContentAs(results);
    assertThat(Files.readString(results)).doesNotContain(directory.toString(), "shared", "NaN");
  }
}
