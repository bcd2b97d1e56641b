package org.cachesim.internal.policy.modern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds our counts on real traces against libCacheSim's. */
class PeerComparisonTest {
  private static final List<String> WEB =
      List.of(
          "epa-1995.log.gz", "boston-1995.squid.log.gz", "nasa-1995.log.gz", "shop-2019.log.gz");

  @TempDir static Path directory;

  private static Trace open(String name) {
    return new TraceStore(new Workspace(directory, Workers.onAllCores(), Journal.SILENT))
        .open(List.of(Shared.file("traces/" + name)), ReadOptions.DEFAULT);
  }

  private static Simulation web(String name) {
    Trace trace = open(name);
    return Simulation.of(trace, trace.requests() * 3 / 10, Models.Mode.SHARED);
  }

  private static List<Map<String, String>> rows(String table, String trace, String policy) {
    return Shared.table("expected/libcachesim-" + table + ".csv").stream()
        .filter(row -> row.get("policy").equals(policy))
        .filter(row -> row.getOrDefault("trace", trace).equals(trace))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"sieve, 0", "belady, 0", "s3-fifo, 0.0001"})
  void missesAsOftenOnTheBlockTrace(String policy, double share) {
    Simulation run = Simulation.of(open("cloudphysics.oracleGeneral.bin.gz"));

    assertThat(rows("cloudphysics", "", policy))
        .hasSize(8)
        .allSatisfy(
            row -> {
              Counts ours = run.counts(policy, Long.parseLong(row.get("cacheBytes")));
              assertThat(ours.requests() - ours.hits())
                  .isCloseTo(
                      Long.parseLong(row.get("misses")), within((long) (share * ours.requests())));
              assertThat(ours.bytes() - ours.hitBytes())
                  .isCloseTo(
                      Long.parseLong(row.get("missBytes")), within((long) (share * ours.bytes())));
            });
  }

  @Test
  void sieveHitsAsOftenOnWebTraces() {
    for (String trace : WEB) {
      Simulation run = web(trace);
      assertThat(rows("web", trace, "sieve"))
          .hasSize(4)
          .allSatisfy(row -> assertThat(lead(run, "sieve", row)).isCloseTo(0, within(0.00005)));
    }
  }

  /** libCacheSim refuses objects above one part in so many of the cache, and then so do we. */
  @ParameterizedTest
  @CsvSource({
    "arc, arc, 1",
    "lhd, lhd, 1",
    "hyperbolic, hyperbolic, 1",
    "hyperbolic, hyperbolic:cost=size, 1",
    "s3-fifo, s3-fifo, 10",
    "slru, slru, 4",
    "2q, 2q, 4",
    "lirs, lirs, 100"
  })
  void isAheadOrCloseInMeanHitRatioOnWebTraces(String theirs, String ours, int parts) {
    for (String trace : WEB) {
      Simulation run = web(trace);
      double sum = 0;
      List<Map<String, String>> rows = rows("web", trace, theirs);
      for (Map<String, String> row : rows) {
        long largest = Long.parseLong(row.get("cacheBytes")) / parts;
        sum += lead(run, ours + "+max-size:bytes=" + largest, row);
      }

      assertThat(rows).hasSize(4);
      assertThat(sum / 4).as(trace).isGreaterThan(-0.015);
    }
  }

  private static double lead(Simulation run, String policy, Map<String, String> row) {
    Counts ours = run.counts(policy, Long.parseLong(row.get("cacheBytes")));
    return (double) ours.hits() / ours.requests() - Double.parseDouble(row.get("hitRatio"));
  }
}
