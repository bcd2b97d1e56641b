package org.cachesim.internal.simulation.server.nginx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cachesim.testing.Exchanges;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** nginx's rules, each worked out by hand. A body of 1,000 bytes takes a block of 4 KB. */
class NginxCacheTest {
  @TempDir Path directory;
  private Exchanges log;

  @BeforeEach
  void start() {
    log = new Exchanges(directory);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      only the manager keeps to the size | nginx | 8KB | 0 a, 1 b, 2 c, 3 a, 9.9 b, 10.1 b, 10.2 c, 10.3 a | ...HHH..
      it removes a few files at a time | nginx:manager-files=1:manager-sleep=1s | 8KB | 0 a, 1 b, 2 c, 10.5 b, 11.5 b, 11.6 c | ...HH.
      any lookup moves its key | nginx | 8KB | 0 a, 1 b, 2 a:0 HEAD, 11 a, 12 b | ..HH.
      a file has 575 bytes more | nginx | 8KB | 0 a:3521, 11 a:3521 | .H
      and is rounded up to blocks | nginx | 8KB | 0 a:3522, 11 a:3522 | ..
      logged headers count in its place | nginx | 8KB | 0 a:3629 head=100, 11 a:3629 | .H
      inactive runs from the last request | nginx:inactive=5s | 1GB | 0 a, 4 a, 8 a, 12 a, 18 a | .HHH.
      and waits for the manager | nginx:inactive=5s | 1GB | 0 a, 9 a | .H
      who keeps time over a long gap | nginx:inactive=52w | 1GB | 0 a says=max-age=99999999, 100 a, 31449699.5 a, 62899299.5 a | .HH.
      the second use stores | nginx:min-uses=2 | 1GB | 0 a, 1 a, 2 a | ..H
      unless the count was lost | nginx:min-uses=2:inactive=5s | 1GB | 0 a, 20 a, 21 a, 22 a | ...H
      the loader queues files anew | nginx:inactive=50s | 1GB | 0 a, 40 a, 100 a | .HH
      a copy is fresh through its last second | nginx | 1GB | 0.9 a says=max-age=5, 5.9 a, 6 a | .H.
      a 304 renews it | nginx:revalidate=on | 1GB | 0 a says=max-age=5, 6 a, 12 a:100 | .H.
      it may be served while it is updated | nginx:use-stale=updating:background-update=on | 1GB | 0 a says=max-age=5, 60 a | .H
      but only in the background | nginx:use-stale=on | 1GB | 0 a says=max-age=5, 60 a | ..
      or as long as the origin allows | nginx:background-update=on | 1GB | 0 a says=max-age=5;stale-while-revalidate=5, 8 a says=max-age=5;stale-while-revalidate=5, 30 a says=max-age=5;stale-while-revalidate=5 | .H.
      the origin's lifetime wins | nginx:valid=5s | 1GB | 0 a, 60 a | .H
      unless it is ignored | nginx:valid=5s:ignore-headers=on | 1GB | 0 a says=no-store, 1 a says=no-store, 60 a | .H.
      and then only valid stores | nginx:ignore-headers=on | 1GB | 0 a says=max-age=60, 1 a | ..
      a key with the method keeps HEADs apart | nginx:key-method=on | 1GB | 0 a:0 HEAD, 1 a, 2 a:0 HEAD, 3 a PURGE, 4 a:0 HEAD | ..H.
      ranges, conditions and HEADs fill | nginx | 1GB | 0 a:9 206, 0 b:0 304, 0 c:0 HEAD, 1 a, 1 b, 1 c | ...HHH
      other statuses need a lifetime | nginx | 1GB | 0 a 301, 1 a 301, 2 b 404, 3 b 404, 4 c 404 says=max-age=9, 5 c 404 | .....H
      which valid gives to redirects | nginx:valid=1m | 1GB | 0 a 301, 1 a 301, 2 b 404, 3 b 404 | .H..
      requests that wait together all miss | nginx | 1GB | 1.5 a took=50, 1.51 a took=50, 1.52 a took=10 | ..H
      unless a lock makes them wait for one | nginx:lock=on | 1GB | 1.5 a took=50, 1.51 a took=50 | .H
      whole seconds do not show that | nginx | 1GB | 1 a took=50, 1 a took=50 | .H
      nor does a slow download | nginx | 1GB | 9.5 a:900000 took=9000, 9.6 a:900000 took=5000 | .H
      a bypass stores nothing | nginx | 1GB | 0 a BYPASS, 1 a, 2 a BYPASS | ...
      a changed object is fetched | nginx | 1GB | 0 a, 1 a:2000, 2 a 404, 3 a:2000 | ...H
      a purge removes all slices | nginx:slice=1000 | 1GB | 0 a:3000, 1 a PURGE, 2 a:9 206 range=2000-2008 | ..
      """)
  void hits(String rule, String policy, String size, String requests, String hits) {
    assertThat(log.hitsOf(policy, size, requests)).as(rule).isEqualTo(hits);
  }

  @Test
  void aFullZoneEvictsAtOnceAndIsThenKeptBelowSevenEighths() {
    assertThat(Nginx.keysIn(64 << 10)).isEqualTo(447);
    // 12 KB hold 31 keys. The manager later leaves 27.
    assertThat(
            log.hitsOf(
                "nginx:keys-zone=12KB",
                "1GB",
                Exchanges.distinct(32, 0) + "1 k1, 1 k0, 11 k7, 11 k6"))
        .endsWith(".H.H.");
  }

  @Test
  void theVerdictIsThatOfTheFirstSliceAndTheTrafficThatOfAll() {
    String requests =
        "0 a:10 206 part=0-9/3500, 1 a:2500 206 part=0-2499/3500, 2 a:10 206 part=1000-3499/3500";
    assertThat(log.hitsOf("nginx:slice=1000", "1GB", requests)).isEqualTo(".HH");
    assertThat(log.counts(requests, "policies", "nginx:slice=1000").fetchedBytes()).isEqualTo(3000);
    assertThat(log.counts(requests, "policies", "nginx").fetchedBytes()).isEqualTo(3500);
    assertThat(log.counts(requests, "policies", "nginx:min-uses=2").fetchedBytes())
        .isEqualTo(10 + 3500);
  }

  @Test
  void withNoLifetimeACopyStaysFreshAndThatIsSaid() {
    assertThat(log.hitsOf("nginx:valid=5s", "1GB", "0 a, 60 a", "ttl", "none")).isEqualTo("..");
    assertThat(log.hitsOf("nginx", "1GB", "0 a, 500 a", "ttl", "none")).isEqualTo(".H");
    assertThat(log.warnings("0 a, 60 a", "policies", "nginx"))
        .singleElement()
        .asString()
        .contains("2 requests", "[not-modelled]");
    assertThat(log.warnings("0 a, 60 a", "policies", "nginx:valid=5s")).isEmpty();
    assertThat(log.warnings("0 a says=max-age=5", "policies", "nginx")).isEmpty();
  }

  @Test
  void aServerNeedsTimesAndTakesNoAddOns() {
    assertThat(log.refusal("0 a", "policies", "nginx+second-hit"))
        .contains("a server takes no add-ons");
    assertThat(log.refusal("0 a", "policies", "nginx", "columns", "time=-"))
        .contains("policy nginx", "has no times");
  }
}
