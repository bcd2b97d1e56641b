package org.cachesim.internal.model.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.cluster.ClusterMining;
import org.cachesim.internal.model.usage.markov.FrequentSets;
import org.cachesim.internal.model.usage.ngram.NgramMining;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every policy and prefetcher that mines visits. */
final class MinedPoliciesTest {
  private static final Trace GENERATED =
      Visits.generated(new Workload(30_000, 400, 150, 0.8, 0.1, 1));
  private static final Simulation SHARED = Simulation.of(GENERATED, 10_000, Models.Mode.SHARED);
  private static final Simulation LIVE = Simulation.of(GENERATED, 10_000, Models.Mode.LIVE);
  private static final long CAPACITY = 2 << 20;

  static List<String> policies() {
    return List.of(
        "ngram-gdsf",
        "pn-gram",
        "ipn-gram",
        "lru+markov",
        "lru+fp-markov:embedded=true",
        "lfu+cluster",
        "lfu+cluster:scope=site",
        "gdsf+cluster:scope=all:embedded=true");
  }

  static Stream<String> policiesRefreshedOrNot() {
    return policies().stream()
        .flatMap(
            policy ->
                Stream.of(policy, policy + ":refresh=30m", policy + ":refresh=1s:lookback=20h"));
  }

  @ParameterizedTest
  @MethodSource("policiesRefreshedOrNot")
  void sharedAndLivePredictionsDecideAlike(String policy) {
    assertThat(LIVE.hits(policy, CAPACITY)).isEqualTo(SHARED.hits(policy, CAPACITY));
    assertThat(LIVE.counts(policy, CAPACITY)).isEqualTo(SHARED.counts(policy, CAPACITY));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void allocatesNothingForARequest(String policy) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Simulation simulation : List.of(SHARED, LIVE)) {
      Engine engine = simulation.start(policy, CAPACITY);
      engine.serveUntil(15_000);
      long before = threads.getCurrentThreadAllocatedBytes();
      engine.serveUntil(30_000);
      // A heap may still double once. One object a page view would be twice this.
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(30_000);
    }
  }

  @ParameterizedTest
  @MethodSource("policiesRefreshedOrNot")
  void laterRequestsChangeNoDecision(String policy) {
    List<String> decisions = new ArrayList<>();
    for (int ending = 0; ending < 2; ending++) {
      Visits log = new Visits();
      Random random = new Random(1);
      for (int visit = 0; visit < 200; visit++) {
        log.by(
            "u" + random.nextInt(3 + visit / 20),
            random
                .ints(5, 0, 12)
                .mapToObj(page -> "p" + page + " " + page + ".gif")
                .collect(Collectors.joining(" ")));
        if (visit == 100) {
          log.thenMeasure();
        }
      }
      decisions.add(
          log.times(100, "u" + ending, ending == 0 ? "p1 p2 3.gif" : "p1 new p7")
              .simulation()
              .hits(policy, 8)
              .substring(0, 2_000));
    }
    assertThat(decisions.get(0)).isEqualTo(decisions.get(1));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void needsUsersAndATrainingPart(String policy) {
    assertThatThrownBy(
            () -> Simulation.of(TraceBuilder.of("a b a b"), 2, Models.Mode.SHARED).design(policy))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(policy, "names no users", "client addresses");
    assertThatThrownBy(() -> Simulation.of(GENERATED).design(policy))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(policy, "Set training above 0", "refresh=30m");
    assertThatThrownBy(() -> Simulation.of(GENERATED).design(policy + ":lookback=1d"))
        .hasMessageContaining("Set training above 0");
    assertThatThrownBy(
            () -> Simulation.of(TraceBuilder.of("a b a b")).design(policy + ":refresh=1s"))
        .hasMessageContaining("names no users");
  }

  @ParameterizedTest
  @MethodSource("policies")
  void withRefreshItNeedsNoTrainingPart(String policy) {
    Simulation untrained = Simulation.of(GENERATED);
    String never = untrained.hits(policy + ":refresh=1000d", CAPACITY);
    assertThat(untrained.models().warnings())
        .singleElement()
        .asString()
        .contains("refresh=1000d predict nothing");
    assertThat(never)
        .isEqualTo(
            untrained.hits(
                policy.contains("+") ? policy.replaceAll("\\+.*", "") : "gdsf", CAPACITY));
    assertThat(untrained.hits(policy + ":refresh=30m", CAPACITY)).isNotEqualTo(never);
    assertThat(untrained.models().warnings()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void aTrainingPartWithoutPagesPredictsNothing(String policy) {
    Simulation simulation =
        new Visits().by("u", "x.gif").thenMeasure().by("v", "a b x.gif a").simulation();
    assertThat(simulation.hits(policy, 3)).isEqualTo("...HH");
  }

  @Test
  void aCrawlerCostsEveryModelNoMoreThanItsLength() {
    int pages = 50_000;
    String crawl =
        IntStream.range(0, pages).mapToObj(page -> "p" + page).collect(Collectors.joining(" "));
    Simulation simulation =
        new Visits()
            .times(2, "crawler", crawl)
            .thenMeasure()
            .by("crawler", crawl)
            .by("another", crawl)
            .simulation();
    assertThat(simulation.counts("lru+fp-markov", 5_000).hits()).isEqualTo(2L * (pages - 1));
    assertThat(simulation.counts("lru+cluster", 5_000).prefetch().predicted())
        .isEqualTo(100L * pages);
    assertThat(simulation.counts("ipn-gram:topics=3", 5_000).requests()).isEqualTo(2L * pages);
    Models models = simulation.models();
    assertThat(Visits.finding(models, FrequentSets.Found.class).frequentSets())
        .isLessThanOrEqualTo(26L * pages);
    assertThat(Visits.finding(models, ClusterMining.Found.class).members()).isEqualTo(pages);
    assertThat(Visits.finding(models, NgramMining.Found.class).rules())
        .isBetween(3 * pages, 4 * pages);
  }

  @ParameterizedTest
  @ValueSource(strings = {"epa-1995.log.gz", "boston-1995.squid.log.gz"})
  void comesNearAnIndependentProgramOnRealLogs(String log) {
    Trace trace =
        new TraceStore(Simulation.workspace())
            .open(List.of(Shared.file("traces/" + log)), ReadOptions.DEFAULT);
    Simulation simulation = Simulation.of(trace, trace.requests() * 3 / 10, Models.Mode.SHARED);
    List<Map<String, String>> rows =
        Shared.table("expected/learned.csv").stream()
            .filter(
                row -> row.get("trace").equals(log) && row.get("policy").matches(".*(gram|\\+).*"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(3);
    for (Map<String, String> row : rows) {
      for (String percent : List.of("0.1", "1", "5", "10")) {
        Counts counts =
            simulation.counts(
                row.get("policy"),
                (long) (trace.summary().footprintBytes() * Double.parseDouble(percent) / 100));
        String cell = row.get("policy") + " at " + percent;
        assertThat((double) counts.hits() / counts.requests())
            .as(cell)
            .isCloseTo(Double.parseDouble(row.get("hitRatio " + percent + "%")), within(0.015));
        assertThat((double) counts.hitBytes() / counts.bytes())
            .as(cell)
            .isCloseTo(Double.parseDouble(row.get("byteHitRatio " + percent + "%")), within(0.015));
      }
    }
  }
}
