package org.cachesim.internal.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.simulation.replay.Tiers.Tier;
import org.cachesim.testing.Origin;
import org.cachesim.testing.RealServer;
import org.cachesim.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs two real caches in front of a third, and predicts all three from the edges' logs. */
class RealTiersIT {
  private static final int REQUESTS = 6000;
  private static final int PER_SECOND = 250;
  private static final String SETTINGS =
      """
      log_format own '$remote_addr $msec "$request" $status $body_bytes_sent $bytes_sent '
                     '$upstream_cache_status "$upstream_http_cache_control"';
      access_log FOLDER/access.log own;
      proxy_cache_path FOLDER/objects keys_zone=objects:1m max_size=%s;
      """;

  @TempDir Path directory;
  private String logFormat;

  /** Runs a cache of so many megabytes in front of a port, for as long as a load takes. */
  private interface Kind {
    Origin.Received run(
        RealServer server, int megabytes, int behind, Callable<Origin.Received> load)
        throws Exception;
  }

  private static final Kind NGINX =
      (server, megabytes, behind, load) ->
          server.nginx(SETTINGS.formatted(megabytes + "m"), behind, load);
  private static final Kind VARNISH =
      (server, megabytes, behind, load) ->
          server.varnish("-s malloc," + megabytes + "m -p nuke_limit=1000", behind, load);

  private RealServer server(String folder, Origin origin) throws IOException {
    return new RealServer(Files.createDirectories(directory.resolve(folder)), origin);
  }

  private long loggedHits(String folder) throws IOException {
    return Files.readAllLines(directory.resolve(folder + "/access.log")).stream()
        .filter(line -> line.contains(" HIT ") || line.endsWith(" hit"))
        .count();
  }

  /** The largest error in the hit ratio of a tier or of a cache. */
  private double error(String edges, String parent) throws IOException {
    CellResult cell =
        new Runs(directory)
            .evaluate(
                Declaration.named("real")
                    .with(Element.TRACE, "edge*/access.log")
                    .with(Element.SERVER_CONFIG, "edge1/server.conf")
                    .with(Element.LOG_FORMAT, logFormat)
                    .with(Element.POLICIES, edges)
                    .with(Element.EDGES, "folders")
                    .with(Element.PARENT, parent + "@12MB")
                    .with(Element.TRAINING, "0"))
            .result()
            .cells()
            .get(0);
    Tiers tiers = cell.tiers();
    assertThat(cell.counts().requests()).isEqualTo(REQUESTS);
    long atEdges = loggedHits("edge1") + loggedHits("edge2");
    long atParent = Files.readAllLines(directory.resolve("parent/access.log")).size();
    double[] errors = {
      (double) (tiers.of(Tier.EDGE).hits() - atEdges) / REQUESTS,
      (double) (tiers.traffic().parentHits() - loggedHits("parent")) / REQUESTS,
      (double) (tiers.traffic().parentRequests() - atParent) / REQUESTS,
      tiers.traffic().parentHitRatio() - (double) loggedHits("parent") / (double) atParent,
      tiers.edges().get(0).hitRatio() - tiers.edges().get(0).observedHitRatio(),
      tiers.edges().get(1).hitRatio() - tiers.edges().get(1).observedHitRatio()
    };
    return DoubleStream.of(errors).map(Math::abs).max().orElseThrow();
  }

  private void run(Kind kind, int maxAge) throws Exception {
    // Started by root, nginx changes to a user of its own.
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
    try (Origin origin = new Origin(maxAge)) {
      RealServer parent = server("parent", origin);
      RealServer first = server("edge1", origin);
      RealServer second = server("edge2", origin);
      Callable<Origin.Received> load =
          () -> origin.load(List.of(first.port(), second.port()), "", REQUESTS, PER_SECOND);
      kind.run(
          parent,
          12,
          origin.port(),
          () -> kind.run(first, 4, parent.port(), () -> kind.run(second, 4, parent.port(), load)));
    }
  }

  @Test
  void eachTierIsWithinAPointWhereRoomIsShort() throws Exception {
    run(NGINX, 86_400);
    assertThat(error("current", "current")).isLessThan(0.01);
    assertThat(error("lru", "lru")).isGreaterThan(0.03);
  }

  /** It neither sends nor reads {@code Age}. */
  @Test
  void nginxStartsALifetimeAnewAtEachHop() throws Exception {
    run(NGINX, 3);
    double error = error("current", "current");
    assertThat(error).isLessThan(0.01);
    assertThat(error("current:count-age=on", "current")).isGreaterThan(error + 0.005);
  }

  /** A copy from a parent in grace is too old to be stored. */
  @Test
  void varnishCountsTheAge() throws Exception {
    run(VARNISH, 3);
    logFormat = RealServer.VARNISH_FORMAT;
    assertThat(error("current", "current")).isLessThan(0.01);
    assertThat(error("current", "lru")).isGreaterThan(0.02);
  }
}
