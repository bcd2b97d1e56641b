package org.cachesim.internal.experiment.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An experiment on a server's config, from its defaults to its gate. */
class ConfigGateTest {
  private static final String CONFIG =
      """
      http {
        log_format other '$request_uri $body_bytes_sent';
        log_format own escape=none '$msec|$upstream_cache_status|'
                                   '$request_uri|$status|$body_bytes_sent';
        proxy_cache_path /c keys_zone=z:1m max_size=1m inactive=1h;
        access_log /logs/other.log other;
        access_log /logs/access.log own;
        server { location / {
          proxy_pass http://user:SECRET@origin; proxy_set_header Authorization SECRET;
          proxy_cache z; proxy_cache_valid 1h; proxy_cache_key $uri;
        } }
      }
      """;

  @TempDir Path directory;
  private Runs runs;
  private Declaration experiment;

  @BeforeEach
  void writeTheLog() {
    runs = new Runs(directory);
    runs.write("nginx.conf", CONFIG);
    runs.write(
        "access.log.1",
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    30 * i
                        + "|MISS|/"
                        + i % 4
                        + "?v="
                        + i % 8
                        + "|"
                        + (i % 3 == 2 ? "304|0" : "200|9000")
                        + "\n")
            .collect(Collectors.joining()));
    experiment =
        Declaration.named("test")
            .with(Element.TRACE, "access.log.1")
            .with(Element.SERVER_CONFIG, "nginx.conf")
            .with(Element.TRAINING, "0")
            .with(
                List.of(
                    new Declaration.Threshold(
                        "current", "current", "hitRatio", null, null, null, null, "0.01")));
  }

  private Evaluation afterChanging(String from, String to) {
    new BaselineFile(directory, "test").write(Baseline.of(runs.evaluate(experiment).result()));
    runs.write("nginx.conf", CONFIG.replace(from, to));
    return runs.evaluate(experiment);
  }

  @Test
  void theConfigGivesThePolicySizeFilterFormatAndKey() {
    JsonNode json = runs.json(experiment);
    assertThat(json.get("results"))
        .singleElement()
        .extracting(
            cell -> cell.get("policy").asText(),
            cell -> cell.get("cacheSize").asText(),
            cell -> cell.get("cacheBytes").asLong(),
            cell -> cell.get("hits").asLong())
        .containsExactly("current", "current", 1L << 20, 36L);
    assertThat(json.at("/trace/objects").asInt()).isEqualTo(4);
    assertThat(json.at("/trace/source").asText()).isEqualTo("the format in nginx.conf, line 3");
    assertThat(json.get("warnings")).isEmpty();
    assertThat(json.toString()).doesNotContain("SECRET");
    assertThat(
            runs.json(
                    experiment.with(
                        Element.LOG_FORMAT, "$msec|$a|$request_uri|$status|$bytes_sent"))
                .at("/trace/observedHitRatio")
                .isNull())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "max_size=1m, max_size=24k",
    "inactive=1h, inactive=1m",
    "$uri;, $request_uri;",
    "valid 1h, valid 1m",
    "proxy_cache_valid 1h, proxy_ignore_headers Cache-Control Expires",
    "proxy_cache z;, proxy_cache z; proxy_cache_min_uses 3;",
    "server {, server { location /1 { proxy_pass http://o; }"
  })
  void aChangeThatCostsHitsFailsTheGate(String from, String to) {
    assertThat(afterChanging(from, to).violations())
        .singleElement()
        .extracting(Check::message)
        .asString()
        .contains("worse than the baseline's 0.9");
  }

  @ParameterizedTest
  @CsvSource({"max_size=1m, max_size=2m", "max_size=1m, ''", "$uri;, $uri$slice_range; slice 4k;"})
  void oneThatCostsNonePasses(String from, String to) {
    assertThat(afterChanging(from, to).checks()).singleElement().matches(Check::holds);
  }

  @Test
  void aChangedLogFormatIsNamedAsTheLikelyCause() {
    assertThat(afterChanging("$status|", "$other|").violations())
        .singleElement()
        .extracting(Check::message)
        .asString()
        .contains("give the one that wrote the log as logFormat");
  }

  @Test
  void aBaselineKnowsMultiplesByNameAndOtherSizesByBytes() {
    experiment =
        experiment
            .with(Element.CACHE_SIZES, "0.5x, 2MB")
            .with(
                List.of(
                    new Declaration.Threshold(
                        null, null, "hitRatio", null, null, null, null, "0.01")));
    assertThat(afterChanging("max_size=1m", "max_size=48k").checks())
        .extracting(Check::cacheBytes, Check::holds)
        .containsExactly(tuple(24L << 10, false), tuple(2L << 20, true));
  }

  @Test
  void withNoLimitNothingLeavesAndMultiplesAreRefused() {
    runs.write("nginx.conf", CONFIG.replace("max_size=1m", ""));
    assertThat(
            runs.evaluate(experiment.with(Element.POLICIES, "current, lru, varnish:default-ttl=1d"))
                .result()
                .cells())
        .hasSize(3)
        .allMatch(cell -> cell.cacheBytes() == 36_000 && cell.counts().hits() == 36);
    assertThatThrownBy(() -> runs.evaluate(experiment.with(Element.CACHE_SIZES, "2x")))
        .hasMessageContaining("the config sets no limit");
  }

  @Test
  void otherPoliciesGetTheConfigsSlices() {
    runs.write("nginx.conf", CONFIG.replace("$uri;", "$uri$slice_range; slice 1k;"));
    assertThat(
            new Exchanges(directory)
                .hitsOf(
                    "lru",
                    "1MB",
                    "0 /a:9 206 part=0-8/9000, 1 /a:9 206 part=5000-5008/9000, 2 /a:9 206 part=9-17/9000",
                    "serverConfig",
                    "nginx.conf",
                    "format",
                    "csv"))
        .isEqualTo("..H");
  }

  @Test
  void currentNeedsAConfig() {
    Declaration bare =
        Runs.on(directory.resolve("access.log.1"))
            .with(Element.POLICIES, "current")
            .with(Element.CACHE_SIZES, "2x");
    assertThatThrownBy(() -> runs.evaluate(bare))
        .hasMessageContainingAll("2 mistakes", "Name the file with serverConfig");
    assertThatThrownBy(() -> runs.evaluate(experiment.with(Element.SERVER_CONFIG, "none.conf")))
        .hasMessageContaining("serverConfig: none.conf does not exist")
        .hasMessageNotContaining("mistakes");
  }
}
