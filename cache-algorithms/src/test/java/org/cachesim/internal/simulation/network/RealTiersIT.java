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

/** Runs two real nginx caches in front of a third, and predicts all three from the edges' logs. */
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

  private RealServer server(String folder, Origin origin) throws IOException {
    return new RealServer(Files.createDirectories(directory.resolve(folder)), origin);
  }

  private long loggedHits(String folder) throws IOException {
    return Files.readAllLines(directory.resolve(folder + "/access.log")).stream()
        .filter(line -> line.contains(" HIT "))
        .count();
  }

  /** The larger of the two tiers' errors, as a share of all requests. */
  private double error(String edges, String parent) throws IOException {
    CellResult cell =
        new Runs(directory)
            .evaluate(
                Declaration.named("real")
                    .with(Element.TRACE, "edge*/access.log")
                    .with(Element.SERVER_CONFIG, "edge1/server.conf")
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
    double[] errors = {
      (double) (tiers.of(Tier.EDGE).hits() - atEdges) / REQUESTS,
      (double) (tiers.of(Tier.PARENT).hits() - loggedHits("parent")) / REQUESTS,
      tiers.traffic().parentHitRatio()
          - (double) loggedHits("parent") / (double) (REQUESTS - atEdges),
      tiers.edges().get(0).hitRatio() - tiers.edges().get(0).observedHitRatio(),
      tiers.edges().get(1).hitRatio() - tiers.edges().get(1).observedHitRatio()
    };
    return DoubleStream.of(errors).map(Math::abs).max().orElseThrow();
  }

  private void run(int maxAge) throws Exception {
    // Started by root, nginx changes to a user of its own.
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
    try (Origin origin = new Origin(maxAge)) {
      RealServer parent = server("parent", origin);
      RealServer first = server("edge1", origin);
      RealServer second = server("edge2", origin);
      String edge = SETTINGS.formatted("4m");
      Callable<Origin.Received> load =
          () -> origin.load(List.of(first.port(), second.port()), "", REQUESTS, PER_SECOND);
      parent.nginx(
          SETTINGS.formatted("12m"),
          origin.port(),
          () -> first.nginx(edge, parent.port(), () -> second.nginx(edge, parent.port(), load)));
      assertThat(origin.served())
          .isEqualTo(REQUESTS - loggedHits("edge1") - loggedHits("edge2") - loggedHits("parent"));
    }
  }

  @Test
  void eachTierIsWithinAPointWhereRoomIsShort() throws Exception {
    run(86_400);
    assertThat(error("current", "current")).isLessThan(0.01);
    assertThat(error("lru", "lru")).isGreaterThan(0.03);
  }

  /** It neither sends nor reads {@code Age}. */
  @Test
  void nginxStartsALifetimeAnewAtEachHop() throws Exception {
    run(3);
    double error = error("current", "current");
    assertThat(error).isLessThan(0.01);
    assertThat(error("current:count-age=on", "current")).isGreaterThan(error + 0.005);
  }
}
