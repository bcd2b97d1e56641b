package org.cachesim.internal.simulation.server.varnish;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.testing.Exchanges;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Varnish's rules, each worked out by hand. A body of 1,000 bytes takes 1,296. */
class VarnishCacheTest {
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
      an object is charged 296 bytes more | varnish | 1296B | 0 a, 1 a | .H
      to the byte | varnish | 1295B | 0 a, 1 a | ..
      or what its logged headers take | varnish | 1200B | 0 a head=200, 1 a | .H
      the oldest goes at once | varnish | 2600B | 0 a, 0.1 b, 2.5 a, 2.6 c, 2.7 a, 2.8 b | ..H.H.
      an early hit does not move it | varnish | 2600B | 0 a, 0.1 b, 1.9 a, 2.6 c, 2.7 a | ..H..
      unless the interval is shorter | varnish:lru-interval=1s | 2600B | 0 a, 0.1 b, 1.9 a, 2.6 c, 2.7 a | ..H.H
      a fetch may evict several | varnish | 2600B | 0 a, 0 b, 1 c:2000, 2 c:2000, 3 b | ...H.
      beyond the limit it fails, and its victims stay gone | varnish:nuke-limit=1 | 2600B | 0 a, 0 b, 1 c:2000, 2 b, 3 a, 4 b | ...H.H
      a hit in grace restarts the lifetime | varnish | 1GB | 0 a says=max-age=10, 19 a, 38 a, 58 a | .HH.
      with none it is a miss | varnish:default-grace=0s | 1GB | 0 a says=max-age=10, 9.9 a, 10 a | .H.
      the origin can set the grace | varnish | 1GB | 0 a says=max-age=10;stale-while-revalidate=50, 55 a | .H
      an expired copy frees its room | varnish | 2600B | 0 a, 1 b says=max-age=10, 30 c, 31 a | ...H
      but not while it is kept | varnish:default-keep=1m | 2600B | 0 a, 1 b says=max-age=10, 30 c, 31 a | ....
      a short-lived copy takes none | varnish:default-grace=0s | 1B | 0 a says=max-age=9, 1 a, 2 b says=max-age=10, 13 b | .H..
      ranges, conditions and HEADs fill | varnish | 1GB | 0 a:9 206, 0 b:0 304, 0 c:0 HEAD, 1 a, 1 b, 1 c | ...HHH
      a 301 and a 404 get default_ttl | varnish | 1GB | 0 a 301, 0 b 404, 119 a 301, 131 b 404 | ..H.
      a 302 needs a lifetime, and a 500 has none | varnish | 1GB | 0 a 302, 1 a 302, 2 b 302 says=max-age=9, 3 b 302, 4 c 500, 5 c 500 | ...H..
      a pass and a private page store nothing | varnish | 1GB | 0 a pass, 1 a, 2 b says=private, 2 b says=private | ....
      a purge removes the copy | varnish | 1GB | 0 a, 1 a PURGE, 2 a | ..
      """)
  void hits(String rule, String policy, String size, String requests, String hits) {
    assertThat(log.hitsOf(policy, size, requests)).as(rule).isEqualTo(hits);
  }

  @Test
  void aKeptCopyIsRevalidatedThoughThatIsLoggedAsAMiss() {
    String requests = "0 a, 140 a";
    assertThat(log.counts(requests, "policies", "varnish:default-keep=1m"))
        .extracting(Counts::hits, Counts::fetchedBytes)
        .containsExactly(0L, 1000L);
    assertThat(log.counts(requests, "policies", "varnish").fetchedBytes()).isEqualTo(2000);
    assertThat(log.counts(requests, "policies", "varnish:default-ttl=1h").hits()).isEqualTo(1);
  }
}
