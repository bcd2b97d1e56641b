package org.cachesim.internal.policy.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.forecast.Bins;
import org.cachesim.internal.model.forecast.Forecasts;
import org.cachesim.internal.model.forecast.Rates;
import org.cachesim.internal.model.forecast.numeric.Base2;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HorizonPolicyTest {
  /** Ten small objects, a large one and a slow one, of which a cache of 1,000 holds one kind. */
  private static Trace rivals() {
    TraceBuilder builder = new TraceBuilder();
    for (int round = 0; round < 500; round++) {
      builder.request("slow", 900).taking(5_000);
      for (int small = 0; small < 10; small++) {
        builder.request("small" + small, 100).taking(10);
      }
      for (int i = 0; i < 4; i++) {
        builder.request("large", 1_000).taking(10);
      }
    }
    return builder.build();
  }

  @Test
  void eachObjectiveSavesMostOfItsOwn() {
    Simulation run = Simulation.of(rivals(), 3_000, Models.Mode.SHARED);
    Counts hits = run.counts("horizon", 1_000);
    Counts bytes = run.counts("horizon:objective=bytes", 1_000);
    Counts latency = run.counts("horizon:objective=latency", 1_000);

    assertThat(hits.hits()).isGreaterThan(Math.max(bytes.hits(), latency.hits()));
    assertThat(bytes.hitBytes()).isGreaterThan(Math.max(hits.hitBytes(), latency.hitBytes()));
    assertThat(latency.savedMicros())
        .isGreaterThan(Math.max(hits.savedMicros(), bytes.savedMicros()));
  }

  @Test
  void latencyNeedsDurations() {
    assertThatThrownBy(
            () -> Simulation.of(TraceBuilder.of("a")).design("horizon:objective=latency"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("objective=latency needs each request's duration");
  }

  @Test
  void beforeItHasLearnedItGoesBySize() {
    assertThat(residents("a:60 b:40", 100)).as("there is room").isEqualTo("a b");
    assertThat(residents("a:60 b:40 c:15", 100)).as("the largest leaves").isEqualTo("b c");
    assertThat(residents("a:60 b:40 c:35", 100)).as("c is worth too little more").isEqualTo("a b");
  }

  private static String residents(String requests, long capacity) {
    return Simulation.of(TraceBuilder.of(requests)).residents("horizon", capacity);
  }

  @Test
  void learnsToKeepPartOfALoopThatDefeatsLru() {
    TraceBuilder builder = new TraceBuilder();
    for (int i = 0; i < 6_000; i++) {
      builder.request("o" + i % 100, 1);
    }
    Simulation run = Simulation.of(builder.build(), 3_000, Models.Mode.SHARED);

    assertThat(run.counts("lru", 50).hits()).isZero();
    assertThat(run.counts("horizon", 50).hits()).isGreaterThan(1_400);
  }

  @Test
  void holdsOnToALoopThatKeepsGettingLonger() {
    TraceBuilder builder = new TraceBuilder();
    int rounds = 0;
    for (int length = 200; length < 4_000; length += length / 2, rounds++) {
      for (int i = 0; i < length; i++) {
        builder.request("o" + i, 1);
      }
    }

    assertThat(Simulation.of(builder.build()).counts("horizon", 100).hits())
        .isGreaterThan(85L * (rounds - 1));
  }

  @Test
  void aShortHistoryCannotTellWhichObjectsComeOften() {
    Random random = new Random(1);
    TraceBuilder builder = new TraceBuilder();
    for (int i = 0; i < 8_000; i++) {
      builder.request(
          "o" + (random.nextBoolean() ? 100 * random.nextInt(100) : random.nextInt(10_000)), 1);
    }
    Simulation run = Simulation.of(builder.build(), 4_000, Models.Mode.SHARED);
    Counts all = run.counts("horizon", 100);

    assertThat(run.counts("horizon:history=all", 100)).isEqualTo(all);
    assertThat(run.counts("horizon:history=1000000000", 100)).isEqualTo(all);
    assertThat(run.counts("horizon:history=1000", 100).hits())
        .isCloseTo(all.hits(), withinPercentage(5));
    assertThat(run.counts("horizon:history=4", 100).hits()).isLessThan(all.hits() * 8 / 10);
  }

  @Test
  void refusesAHistoryWithNoRoomForEachKindOfGroup() {
    assertThatThrownBy(() -> Simulation.of(TraceBuilder.of("a")).design("horizon:history=3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("history", "4", "Or write all");
  }

  @Test
  void learnsFromItsDirectoryWhetherANewObjectWillBeBack() {
    Random random = new Random(1);
    TraceBuilder builder = new TraceBuilder();
    Deque<String> due = new ArrayDeque<>();
    for (int i = 10_000; i < 16_000; i++) {
      boolean twice = random.nextInt(5) == 0;
      builder.request((twice ? "/a/" : "/b/") + i, 1);
      if (twice) {
        due.add("/a/" + i);
      }
      if (due.size() > 20) {
        builder.request(due.remove(), 1);
      }
    }
    Simulation run = Simulation.of(builder.build(), 3_000, Models.Mode.SHARED);

    assertThat(run.counts("gdsf", 25).hits()).isZero();
    assertThat(run.counts("horizon", 25).hits())
        .isCloseTo(run.counts("infinite", 25).hits(), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 30})
  void everyVictimIsWorthLeastWithinTheToleranceAndTheAlarmsDelay(int partOfFootprint) {
    Trace trace = Visits.generated(new Workload(10_000, 300, 50, 0.8, 0.1, 1));
    Simulation run = Simulation.of(trace);
    Forecasts forecasts = Forecasts.of(run.models(), Forecasts.WHOLE_HISTORY).get();
    Engine engine = run.start("horizon", trace.summary().footprintBytes() / partOfFootprint);
    long[] last = new long[trace.objects()];
    int[] copy = new int[Forecasts.LENGTH];
    Set<Integer> residents = new HashSet<>();

    for (long now = 0; now < trace.requests(); now++) {
      int requested = trace.object(now);
      forecasts.onRequest(now, requested);
      last[requested] = now;
      engine.serveNext();
      int bestVictim = Integer.MIN_VALUE;
      int worstKept = Integer.MAX_VALUE;
      for (int object : residents) {
        forecasts.copy(object, copy, 0);
        long age = now - last[object];
        int saving = -Base2.level((float) trace.size(object));
        int present = saving + Rates.level(copy, 0, Bins.of(age));
        int ifLate = saving + Rates.level(copy, 0, Bins.of(Math.max(0, age * 8 / 9 - Alarms.TICK)));
        if (engine.cache().contains(object)) {
          worstKept = Math.min(worstKept, Math.max(present, ifLate));
        } else {
          bestVictim = Math.max(bestVictim, Math.min(present, ifLate));
        }
      }
      assertThat((long) bestVictim).isLessThanOrEqualTo(worstKept + 2L * Ranking.TOLERANCE);
      residents.add(requested);
      residents.removeIf(object -> !engine.cache().contains(object));
    }
    assertThat(engine.counts().evictions()).isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "horizon",
        "horizon:objective=bytes",
        "horizon:objective=latency",
        "horizon:history=8",
        "horizon:objective=bytes:history=20+markov",
        "horizon+tinylfu",
        "horizon+second-hit",
        "horizon+markov",
        "horizon:objective=bytes+tinylfu+cluster:scope=all"
      })
  void decidesAlikeLiveAndShared(String policy) {
    long evictions = 0;
    for (long seed = 0; seed < 3; seed++) {
      Trace trace = RandomTraces.of(seed);
      Counts shared = Simulation.of(trace, 200, Models.Mode.SHARED).counts(policy, 1_500);

      assertThat(Simulation.of(trace, 200, Models.Mode.LIVE).counts(policy, 1_500))
          .isEqualTo(shared);
      evictions += shared.evictions();
    }
    assertThat(evictions).isPositive();
  }

  @Test
  void aPrefetchEntersOnItsLastForecast() {
    Simulation run =
        Simulation.of(
            Visits.generated(new Workload(6_000, 300, 50, 0.8, 0.1, 1)), 3_000, Models.Mode.SHARED);
    long capacity = run.models().trace().summary().footprintBytes() / 10;

    assertThat(run.counts("horizon+markov", capacity).prefetch().used()).isPositive();
  }

  @ParameterizedTest
  @EnumSource(Models.Mode.class)
  void allocatesNothingForARequest(Models.Mode mode) {
    Trace trace = rivals();
    Engine engine = Simulation.of(trace, 0, mode).start("horizon", 1_000);
    engine.serveUntil(1_000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long before = threads.getCurrentThreadAllocatedBytes();
    engine.serveUntil(trace.requests());

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(trace.requests() / 2);
  }
}
