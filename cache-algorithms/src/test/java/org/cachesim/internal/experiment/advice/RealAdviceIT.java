package org.cachesim.internal.experiment.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.Origin;
import org.cachesim.testing.RealServer;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each real server, and then again with the config that the advice wrote for it. */
class RealAdviceIT {
  private static final int REQUESTS = 4000;
  private static final int PER_SECOND = 400;

  @TempDir Path directory;

  private void assertThatThePromiseHolds(RealServer server, String change, String logFormat)
      throws Exception {
    Runs runs = new Runs(directory);
    Declaration experiment =
        Declaration.named("real")
            .with(Element.TRACE, "access.log")
            .with(Element.SERVER_CONFIG, "server.conf")
            .with(Element.LOG_FORMAT, logFormat);
    JsonNode before = runs.advise(experiment);
    JsonNode row =
        before
            .get("advice")
            .valueStream()
            .filter(one -> one.get("change").asText().startsWith(change))
            .findFirst()
            .orElseThrow();
    double promised =
        row.get("hitRatio").asDouble() - before.at("/calibration/modelled").asDouble();

    server.again(runs.config(row));

    double gained =
        runs.json(experiment).at("/trace/observedHitRatio").asDouble()
            - before.at("/calibration/logged").asDouble();
    assertThat(promised).isGreaterThan(0.04);
    assertThat(gained).isCloseTo(promised, within(0.015));
  }

  @Test
  void nginxWithALargerKeysZone() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      RealServer server = new RealServer(directory, origin);
      server.nginx(
          """
          log_format own '$remote_addr $msec "$request" $status $body_bytes_sent $upstream_cache_status';
          access_log FOLDER/access.log own;
          proxy_cache_path FOLDER/objects keys_zone=objects:64k;
          """,
          REQUESTS,
          PER_SECOND);
      assertThatThePromiseHolds(server, "Enlarge keys_zone", null);
    }
  }

  @Test
  void varnishWithMoreStorage() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      RealServer server = new RealServer(directory, origin);
      server.varnish("-s malloc,4m -p nuke_limit=10000", REQUESTS, PER_SECOND);
      assertThatThePromiseHolds(server, "Double the storage", RealServer.VARNISH_FORMAT);
    }
  }

  /** Its disk is purged once a second, so at a higher rate the moment of its start would matter. */
  @Test
  void squidWithItsPolicyMoved() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      RealServer server = new RealServer(directory, origin);
      server.squid(
          """
          cache_mem 0 MB
          cache_dir ufs FOLDER/objects 8 2 16
          cache_replacement_policy heap GDSF
          access_log stdio:FOLDER/access.log squid
          """,
          REQUESTS,
          PER_SECOND / 4.0);
      assertThatThePromiseHolds(server, "Move the line", null);
    }
  }
}
