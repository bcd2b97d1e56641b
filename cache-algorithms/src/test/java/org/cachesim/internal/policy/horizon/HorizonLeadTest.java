package org.cachesim.internal.policy.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code horizon}'s lead on real traces, at the default sizes and training part. */
class HorizonLeadTest {
  /** Every real policy that does not learn, and the options and add-ons that come closest. */
  private static List<String> rivals() {
    return Stream.concat(
            Catalog.builtIn().policies().stream()
                .filter(type -> type.traits().isEmpty() && !type.name().equals("horizon"))
                .map(PolicyType::name),
            Stream.of("gdsf:cost=size", "svm-gds:cost=size", "gdsf+adaptsize", "gdsf+tinylfu"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epa-1995.log.gz",
        "boston-1995.squid.log.gz",
        "nasa-1995.log.gz",
        "shop-2019.log.gz"
      })
  void leadsEveryRealPolicy(String name) {
    Trace trace =
        new TraceStore(Simulation.workspace())
            .open(List.of(Shared.file("traces/" + name)), ReadOptions.DEFAULT);
    Simulation run = Simulation.of(trace, trace.requests() * 3 / 10, Models.Mode.SHARED);
    List<Map<String, String>> targets =
        Shared.table("expected/horizon.csv").stream()
            .filter(row -> row.get("trace").equals(name))
            .toList();
    List<Long> sizes = targets.stream().map(row -> Long.valueOf(row.get("cacheBytes"))).toList();
    List<Counts> forHits = counts(run, "horizon", sizes);
    double hitRatio = mean(forHits, HorizonLeadTest::hitRatio);
    double byteHitRatio =
        mean(counts(run, "horizon:objective=bytes", sizes), HorizonLeadTest::byteHitRatio);

    assertThat(sizes).hasSize(4);
    assertThat(hitRatio)
        .isGreaterThan(mean(targets, row -> Double.parseDouble(row.get("hitRatio"))));
    assertThat(byteHitRatio)
        .isGreaterThan(mean(targets, row -> Double.parseDouble(row.get("byteHitRatio"))));
    List<Counts> gdsf = counts(run, "gdsf", sizes);
    for (int i = 0; i < sizes.size(); i++) {
      assertThat(hitRatio(forHits.get(i))).isGreaterThan(hitRatio(gdsf.get(i)) - 0.003);
    }
    for (String rival : rivals()) {
      List<Counts> theirs = counts(run, rival, sizes);
      assertThat(hitRatio).as(rival).isGreaterThan(mean(theirs, HorizonLeadTest::hitRatio));
      assertThat(byteHitRatio).as(rival).isGreaterThan(mean(theirs, HorizonLeadTest::byteHitRatio));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lirs-gli", "lirs-multi2"})
  void staysWithinAPointOfLirsOnLoops(String name) {
    Trace trace =
        new TraceStore(Simulation.workspace())
            .open(List.of(Shared.file("league/" + name + ".txt.xz")), ReadOptions.DEFAULT);
    Simulation run = Simulation.of(trace, trace.requests() * 3 / 10, Models.Mode.SHARED);
    List<Long> sizes =
        Stream.of(1, 10, 50, 100).map(each -> trace.objects() * each / 1_000L).toList();

    assertThat(mean(counts(run, "horizon", sizes), HorizonLeadTest::hitRatio))
        .isGreaterThan(mean(counts(run, "lirs", sizes), HorizonLeadTest::hitRatio) - 0.01);
  }

  private static List<Counts> counts(Simulation run, String policy, List<Long> sizes) {
    CacheDesign design = run.design(policy);
    return run.models().workspace().workers().map(sizes, size -> run.counts(design, size));
  }

  private static double hitRatio(Counts counts) {
    return (double) counts.hits() / counts.requests();
  }

  private static double byteHitRatio(Counts counts) {
    return (double) counts.hitBytes() / counts.bytes();
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }
}
