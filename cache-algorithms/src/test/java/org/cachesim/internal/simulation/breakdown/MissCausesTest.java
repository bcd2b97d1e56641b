package org.cachesim.internal.simulation.breakdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.testing.Exchanges;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissCausesTest {
  @TempDir Path directory;

  private ExperimentResult run(String policy, String size, String requests) {
    return new Exchanges(directory)
        .result(requests, "policies", policy, "cacheSizes", size, "ttl", "100s");
  }

  /** The last column has first requests, not cacheable, expired or idle, and evicted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lru | 1500 | 0 a, 1 b, 2 a, 3 a | 2 0 0 1",
        "lru | 1500 | 0 a, 1 b, 200 a, 400 a | 2 0 2 0",
        "lru | 1MB | 0 a, 1 a:5000, 2 a PURGE, 3 a | 1 0 2 0",
        "lru | 1MB | 0 a 404, 1 b BYPASS, 2 c says=no-store, 3 d says=no-cache, 4 d | 0 5 0 0",
        "nginx | 5KB | 0 a, 1 b, 20 a | 2 0 0 1",
        "nginx | 5KB | 0 a, 1 b, 200 a | 2 0 1 0",
        "nginx:inactive=20s | 5KB | 0 a, 1 b, 50 a | 2 0 1 0",
        "nginx:inactive=5s | 1MB | 0 a, 20 a | 1 0 1 0",
        "nginx:min-uses=2 | 1MB | 0 a, 1 a, 2 a, 3 b 404 | 1 2 0 0",
        "varnish | 1500 | 0 a, 1 b, 2 a, 300 b | 2 0 1 1",
        "varnish | 1MB | 0 a, 200 a, 201 b 500 | 1 1 1 0",
        "varnish:nuke-limit=0 | 2KB | 0 a, 1 b, 2 b | 2 0 0 1",
        "squid:cache-mem=0 | 8KB | 0 a, 1 b, 5 a | 2 0 0 1",
        "squid:cache-mem=0 | 1GB | 0 a:9000000, 1 a:9000000, 2 b 404, 3 c, 4 c:5000 | 1 3 1 0",
        "squid | 1GB | 0 a:10 206 part=0-9/500, 1 a:10 206 part=0-9/500 | 1 1 0 0"
      })
  void eachMissHasItsCause(String policy, String size, String requests, String causes) {
    assertThat(
            run(policy, size, requests).trace().profile().misses().byCause().values().stream()
                .map(String::valueOf))
        .containsExactly(causes.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"lru", "nginx", "nginx:slice=1kb", "varnish", "squid:cache-mem=0"})
  void theCausesAddUpToTheMisses(String policy) {
    ExperimentResult result = run(policy, "20KB", Exchanges.random(2, 800));

    Counts counts = result.cells().get(0).counts();
    assertThat(result.trace().profile().misses().misses())
        .isEqualTo(counts.requests() - counts.hits());
  }
}
