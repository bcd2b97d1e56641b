package org.cachesim.internal.simulation.server;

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

/**
 * Runs each real server on loopback where its timers matter, and predicts it from its config and
 * log.
 */
class RealCachesIT {
  private static final int REQUESTS = 4000;
  private static final int PER_SECOND = 250;

  @TempDir Path directory;

  private Declaration experiment() {
    return Declaration.named("real")
        .with(Element.TRACE, "access.log")
        .with(Element.SERVER_CONFIG, "server.conf")
        .with(Element.POLICIES, "current, lru")
        .with(Element.TRAINING, "0");
  }

  private void assertThatOnlyTheModelIsRight(Declaration experiment) {
    JsonNode json = new Runs(directory).json(experiment);
    double real = json.at("/trace/observedHitRatio").asDouble();

    assertThat(json.at("/trace/requests").asInt()).isEqualTo(REQUESTS);
    assertThat(json.get("warnings")).isEmpty();
    assertThat(json.at("/results/0/hitRatio").asDouble()).isCloseTo(real, within(0.015));
    assertThat(json.at("/results/1/hitRatio").asDouble()).isNotCloseTo(real, within(0.03));
  }

  @Test
  void nginxOutgrowsItsSizeUntilItsManagerWakes() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      new RealServer(directory, origin)
          .nginx(
              """
          log_format own '$remote_addr $msec "$request" $status $body_bytes_sent $bytes_sent '
                         '$upstream_cache_status "$upstream_http_cache_control"';
          access_log FOLDER/access.log own;
          proxy_cache_path FOLDER/objects keys_zone=objects:1m max_size=4m;
          """,
              REQUESTS,
              PER_SECOND);
    }
    assertThatOnlyTheModelIsRight(experiment());
  }

  @Test
  void varnishServesInGrace() throws Exception {
    try (Origin origin = new Origin(1)) {
      new RealServer(directory, origin)
          .varnish("-s malloc,8m -p nuke_limit=1000", REQUESTS, PER_SECOND);
    }
    assertThatOnlyTheModelIsRight(experiment().with(Element.LOG_FORMAT, RealServer.VARNISH_FORMAT));
  }

  @Test
  void squidPurgesItsDiskOnceASecond() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      new RealServer(directory, origin)
          .squid(
"""
cache_mem 1 MB
cache_replacement_policy heap GDSF
cache_dir ufs FOLDER/objects 4 2 16
access_log stdio:FOLDER/access.log squid
""",
              REQUESTS,
              PER_SECOND);
    }
    assertThatOnlyTheModelIsRight(experiment().with(Element.TTL, "1d"));
  }
}
