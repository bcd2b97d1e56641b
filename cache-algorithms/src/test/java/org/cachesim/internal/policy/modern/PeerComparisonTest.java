package org.cachesim.internal.policy.modern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        .open(List.of(Shared.file(name)), ReadOptions.DEFAULT);
  }

  private static Simulation trained(String name) {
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
    Simulation run = Simulation.of(open("traces/cloudphysics.oracleGeneral.bin.gz"));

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
      Simulation run = trained("traces/" + trace);
      assertThat(rows("web", trace, "sieve"))
          .hasSize(4)
          .allSatisfy(row -> assertThat(lead(run, "sieve", row)).isCloseTo(0, within(0.005)));
    }
  }

  /**
   * The mean leads in points that the manual gives, held from both sides. Where libCacheSim refuses
   * objects above one part in so many of the cache, so do we.
   */
  @ParameterizedTest
  @CsvSource({
    "arc, arc, 1, -1.0 -0.1 -0.2 0.0",
    "lhd, lhd, 1, 2.5 1.8 1.7 1.6",
    "hyperbolic, hyperbolic, 1, 12.4 9.6 12.8 6.6",
    "hyperbolic, hyperbolic:cost=size, 1, 0.0 0.5 0.0 0.0",
    "s3-fifo, s3-fifo, 10, -0.2 0.2 -0.3 0.0",
    "slru, slru, 4, -0.7 -1.1 -0.9 -1.0",
    "2q, 2q, 4, 0.0 0.0 0.0 0.0",
    "lirs, lirs, 100, 0.0 0.0 0.0 0.9"
  })
  void differsOnWebTracesAsTheManualSays(String theirs, String ours, int parts, String leads) {
    double[] expected = Stream.of(leads.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(meanLeads(theirs, ours, parts)).containsExactly(expected, within(0.06));
    double[] wrong = meanLeads(theirs, "gdsf", parts);
    assertThat(IntStream.range(0, WEB.size()))
        .as("gdsf in its place")
        .anyMatch(i -> Math.abs(wrong[i] - expected[i]) > 0.06);
  }

  private static double[] meanLeads(String theirs, String ours, int parts) {
    double[] means = new double[WEB.size()];
    for (int i = 0; i < means.length; i++) {
      Simulation run = trained("traces/" + WEB.get(i));
      List<Map<String, String>> rows = rows("web", WEB.get(i), theirs);
      assertThat(rows).hasSize(4);
      for (Map<String, String> row : rows) {
        long largest = Long.parseLong(row.get("cacheBytes")) / parts;
        means[i] += lead(run, ours + "+max-size:bytes=" + largest, row) / rows.size();
      }
    }
    return means;
  }

  /**
   * With equal sizes the rules are the same, with two exceptions. libCacheSim stores nothing in a
   * queue whose share rounds to too few objects. And its {@code s3-fifo} stays with the small queue
   * until an object leaves, whereas ours turns to the main one once promotions have shrunk the
   * small.
   */
  @ParameterizedTest
  @CsvSource({
    "arc-oltp, 0.01",
    "arc-p3, 0.01",
    "ibm-docker, 0.01",
    "mooncake, 0.01",
    "lirs-multi2, 0.01",
    "lirs-gli, 0.01",
    "cache2k-web07, 0.02",
    "cache2k-orm-busy, 0.1",
    "lirs-sprite, 0.12"
  })
  void hitsAsOftenWhereSizesAreEqual(String trace, double s3FifoPoints) {
    Simulation run = trained("league/" + trace + ".txt.xz");
    for (Peer peer :
        List.of(
            new Peer("arc", "arc", 1, 0.01),
            new Peer("sieve", "sieve", 1, 0.01),
            new Peer("twoq", "2q", 4, 0.01),
            new Peer("s3fifo", "s3-fifo", 100, s3FifoPoints))) {
      List<Map<String, String>> rows =
          Shared.table("league/peers.csv").stream()
              .filter(
                  row -> row.get("trace").equals(trace) && row.get("policy").equals(peer.theirs))
              .filter(row -> Long.parseLong(row.get("cacheBytes")) >= peer.fewestObjects)
              .toList();
      Predicate<String> agrees =
          ours -> rows.stream().allMatch(row -> Math.abs(lead(run, ours, row)) <= peer.points);
      assertThat(agrees).as(peer.ours).accepts(peer.ours).rejects("gdsf", "lru");
    }
  }

  private record Peer(String theirs, String ours, int fewestObjects, double points) {}

  /** In points of hit ratio. */
  private static double lead(Simulation run, String policy, Map<String, String> row) {
    Counts ours = run.counts(policy, Long.parseLong(row.get("cacheBytes")));
    return 100 * ((double) ours.hits() / ours.requests() - Double.parseDouble(row.get("hitRatio")));
  }
}
