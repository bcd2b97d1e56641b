package org.cachesim.internal.trace.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.testing.Origin;
import org.cachesim.testing.RealServer;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Squid and nginx on loopback under a generated load, and reads the logs that they write. */
class RealServersIT {
  private static final String SQUID_FORMAT =
      "logformat own %>a [%tl] \"%rm %>ru HTTP/%rv\" %>Hs %<st %6tr \"%\"{User-Agent}>h\" %Ss:%Sh";
  private static final String NGINX_FORMAT =
      """
      log_format own '$remote_addr - $remote_user [$time_local] "$request" $status $body_bytes_sent '
                     '"$http_referer" "$http_user_agent" $upstream_cache_status $request_time';
      """;

  @TempDir Path directory;

  private JsonNode check(Declaration experiment, Origin.Received received, long bytes) {
    JsonNode json = new Runs(directory).json(experiment);
    assertThat(json.at("/trace/requests").asLong()).isEqualTo(received.requests());
    assertThat(json.at("/trace/objects").asInt()).isEqualTo(received.objects());
    assertThat(json.at("/trace/bytes").asLong()).isEqualTo(bytes);
    assertThat(json.at("/trace/skipped/malformed").asLong()).isZero();
    return json;
  }

  @Test
  void readsEachOfSquidsLogs() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      RealServer squid = new RealServer(directory, origin);
      Origin.Received received =
          squid.squid(
              SQUID_FORMAT
                  + """

    cache_mem 8 MB
    maximum_object_size_in_memory 1 MB
    access_log stdio:FOLDER/native.log squid
    access_log stdio:FOLDER/own.log own
    """,
              15_000,
              Double.POSITIVE_INFINITY);
      for (Declaration log :
          List.of(
              Runs.on(directory.resolve("native.log")),
              Runs.on(directory.resolve("own.log")).with(Element.LOG_FORMAT, SQUID_FORMAT))) {
        JsonNode json = check(log, received, received.bodyBytes() + received.headerBytes());
        assertThat(json.at("/trace/observedHitRatio").asDouble())
            .isCloseTo(1 - origin.served() / 15_000.0, within(1e-9))
            .isBetween(0.2, 0.7);
      }
    }
  }

  @Test
  void readsEachOfNginxsLogs() throws Exception {
    try (Origin origin = new Origin(86_400)) {
      Origin.Received received =
          new RealServer(directory, origin)
              .nginx(
                  NGINX_FORMAT
                      + """
    log_format json escape=json '{"msec":$msec,"remote_addr":"$remote_addr","request":"$request",'
        '"status":"$status","body_bytes_sent":$body_bytes_sent,"http_user_agent":"$http_user_agent",'
        '"upstream_cache_status":"$upstream_cache_status","request_time":$request_time}';
    access_log FOLDER/combined.log combined;
    access_log FOLDER/own.log own;
    access_log FOLDER/json.log json;
    proxy_cache_path FOLDER/objects keys_zone=objects:1m;
    """,
                  2000,
                  Double.POSITIVE_INFINITY);
      check(Runs.on(directory.resolve("combined.log")), received, received.bodyBytes());
      for (Declaration log :
          List.of(
              Runs.on(directory.resolve("json.log")),
              Runs.on(directory.resolve("own.log")).with(Element.LOG_FORMAT, NGINX_FORMAT))) {
        JsonNode json = check(log, received, received.bodyBytes());
        // Neither cache is ever full, so both miss each object just once.
        assertThat(json.at("/trace/observedHitRatio").asDouble())
            .isEqualTo(json.at("/results/0/hitRatio").asDouble())
            .isCloseTo(1 - origin.served() / 2000.0, within(1e-9));
      }
    }
  }
}
