package org.cachesim.internal.experiment.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.RecordedRuns;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The advice on what real servers logged. */
class RecordedAdviceTest {
  @TempDir Path directory;

  private static Declaration declare(String run) {
    return RecordedRuns.declare(RecordedRuns.named(run));
  }

  @ParameterizedTest
  @CsvSource({
    "squid-ufs-gdsf-after-dir-gen, Move the line cache_replacement_policy above cache_dir, free, has no effect",
    "nginx-zone64k, Enlarge keys_zone, room, full at 447 keys"
  })
  void theTrapComesFirst(String run, String change, String price, String trap) {
    JsonNode json = new Runs(directory).advise(declare(run));

    assertThat(json.at("/advice/0/change").asText()).startsWith(change);
    assertThat(json.at("/advice/0/price").asText()).isEqualTo(price);
    assertThat(json.at("/traps/0").asText()).contains(trap);
    assertThat(json.get("unsure").asBoolean()).isFalse();
  }

  @Test
  void movingTheLineGainsWhatTheRunWithItMovedDid() {
    JsonNode json =
        new Runs(directory)
            .advise(declare("squid-ufs-gdsf-after-dir-gen").with(Element.TRAINING, "0"));

    assertThat(json.at("/advice/0/hitRatio").asDouble())
        .isCloseTo(
            Double.parseDouble(RecordedRuns.named("squid-ufs-gdsf-gen").get("real")),
            within(0.015));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "squid-ufs-lru-low50-high60-epa",
        "nginx-valid5s",
        "nginx-range-slice",
        "varnish-8m-gen-nuke5"
      })
  void aRowsFiguresAreThoseOfItsCopyAndARiskHasNone(String run) throws IOException {
    Runs runs = new Runs(directory);
    Path original = Path.of(declare(run).get(Element.SERVER_CONFIG));
    Path config = runs.write("server.conf", Files.readString(original));
    JsonNode rows =
        runs.advise(declare(run).with(Element.SERVER_CONFIG, "server.conf")).get("advice");

    assertThat(config).hasSameBinaryContentAs(original);
    assertThat(rows)
        .anyMatch(row -> row.hasNonNull("config"))
        .allMatch(row -> row.hasNonNull("config") != row.hasNonNull("risk"));
    rows.valueStream()
        .filter(row -> row.hasNonNull("config"))
        .forEach(
            row -> {
              JsonNode cell =
                  runs.json(declare(run).with(Element.SERVER_CONFIG, runs.config(row).toString()))
                      .at("/results/0");
              assertThat(List.of("cacheBytes", "hitRatio", "byteHitRatio", "trafficRatio"))
                  .allMatch(field -> cell.get(field).equals(row.get(field)));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "varnish-2m-ttl4-grace4, 4s",
    "varnish-ttl10-grace10, 10s",
    "nginx-valid5s, null",
    "squid-mem-gdsf-epa-2m-r10, null",
    "squid-mem-lru-gen-2m-r1, null"
  })
  void aLifetimeIsFittedOnlyWhereOneShows(String run, String ttl) {
    JsonNode json = new Runs(directory).advise(declare(run));

    assertThat(json.at("/fittedTtl").asText()).isEqualTo(ttl);
    assertThat(json.at("/calibration/modelled").asDouble())
        .isCloseTo(json.at("/calibration/logged").asDouble(), within(0.01));
    assertThat(json.get("unsure").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "nginx-valid5s, 5s, 0",
    "varnish-ttl10-grace0, 10s, 0",
    "nginx-8m-gen-r15, null, 4985",
    "squid-ufs-gdsf-gen, null, 3509"
  })
  void aLogAloneTellsExpiryFromEviction(String run, String ttl, long evicted) {
    String nginxFormat =
        "$remote_addr $msec \"$request\" $status $body_bytes_sent $upstream_cache_status";
    Declaration log =
        Declaration.named("alone")
            .with(Element.TRACE, declare(run).get(Element.TRACE))
            .with(
                Element.LOG_FORMAT,
                run.startsWith("nginx") ? nginxFormat : declare(run).get(Element.LOG_FORMAT));

    JsonNode json = new Runs(directory).advise(log);

    assertThat(json.get("fittedTtl").asText()).isEqualTo(ttl);
    assertThat(json.at("/misses/evicted").asLong()).isCloseTo(evicted, within(50L));
    assertThat(
            json.findValuesAsText("change").stream()
                .anyMatch(change -> change.startsWith("Double the cache")))
        .isEqualTo(evicted > 0);
  }

  /**
   * In the last, a fitted lifetime brings the two ratios within three points, for the wrong reason.
   */
  @ParameterizedTest
  @CsvSource({
    "nginx-zone64k, nginx-8m-gen",
    "squid-ufs-lru-gen, squid-ufs-gdsf-gen",
    "varnish-2m-epa, varnish-ttl10-grace0"
  })
  void anotherServersConfigIsNotTrusted(String log, String config) {
    JsonNode json =
        new Runs(directory)
            .advise(
                declare(log)
                    .with(Element.SERVER_CONFIG, declare(config).get(Element.SERVER_CONFIG)));

    assertThat(json.get("unsure").asBoolean()).isTrue();
  }
}
