package org.cachesim.internal.policy.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicPoliciesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lru    | 2 | a b a c               | a c
      fifo   | 2 | a b a c               | b c
      clock  | 2 | a b a c               | a c
      clock  | 2 | a b b a c             | b c
      lfu    | 2 | a a a b b c d         | a d
      lfu    | 2 | a b b a c             | a c
      lfu-da | 2 | a a a b c d e         | d e
      size   | 6 | a:1 b:3 c:2 d:1       | a c d
      gds    | 6 | a:4 a a a a b:2 c:2   | b c
      gdsf   | 6 | a:4 a a a a b:2 c:2   | a c
      gds:cost=size | 6 | a:2 b:4 c:2    | b c
      """)
  void handWorked(String policy, long capacity, String requests, String residents) {
    assertThat(Simulation.of(TraceBuilder.of(requests)).residents(policy, capacity))
        .isEqualTo(residents);
  }

  @Test
  void randomEvictsEveryResidentAboutAsOften() {
    Trace trace = TraceBuilder.of("a b c d");
    Map<String, Long> outcomes =
        LongStream.range(0, 900)
            .mapToObj(
                seed ->
                    new Simulation(
                            new Models(trace, 0, seed, Models.Mode.SHARED, Simulation.workspace()))
                        .residents("random", 3))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    assertThat(outcomes).containsOnlyKeys("a b d", "a c d", "b c d");
    assertThat(outcomes.values()).allSatisfy(count -> assertThat(count).isBetween(240L, 360L));
  }

  @Test
  void latencyCostNeedsDurations() {
    assertThatThrownBy(() -> Simulation.of(TraceBuilder.of("a")).design("gdsf:cost=latency"))
        .hasMessageContainingAll("gdsf:cost=latency", "duration");
  }

  /** A key from the inflation, count, size, fetch time and time of entry. */
  private interface Formula {
    double key(double l, double f, double s, double millis, double entered);
  }

  private static final Map<String, Formula> FORMULAS =
      Map.of(
          "lru", (l, f, s, millis, entered) -> 0,
          "fifo", (l, f, s, millis, entered) -> entered,
          "lfu", (l, f, s, millis, entered) -> f,
          "size", (l, f, s, millis, entered) -> -s,
          "lfu-da", (l, f, s, millis, entered) -> l + f,
          "gds", (l, f, s, millis, entered) -> l + 1 / s,
          "gds:cost=latency", (l, f, s, millis, entered) -> l + millis / s,
          "gdsf", (l, f, s, millis, entered) -> l + f / s,
          "gdsf:cost=packets", (l, f, s, millis, entered) -> l + f * (2 + s / 536) / s,
          "gdsf:cost=latency", (l, f, s, millis, entered) -> l + f * millis / s);

  @Property(tries = 60, seed = "1")
  void equalsANaiveModel(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8000) int capacity) {
    Trace trace = RandomTraces.of(seed);
    FORMULAS.forEach(
        (policy, formula) ->
            assertThat(Simulation.of(trace).hits(policy, capacity))
                .as(policy)
                .isEqualTo(naive(trace, capacity, formula)));
  }

  private record Entry(double key, int count, int entered) {}

  private static String naive(Trace trace, long capacity, Formula formula) {
    Map<Integer, Entry> byRecency = new LinkedHashMap<>();
    StringBuilder hits = new StringBuilder();
    double inflation = 0;
    for (int i = 0; i < trace.requests(); i++) {
      int object = trace.object(i);
      long size = trace.size(object);
      Entry old = byRecency.remove(object);
      hits.append(old == null ? '.' : 'H');
      if (size <= capacity) {
        while (byRecency.keySet().stream().mapToLong(trace::size).sum() + size > capacity) {
          inflation =
              byRecency
                  .remove(
                      Collections.min(
                          byRecency.keySet(), Comparator.comparing(o -> byRecency.get(o).key())))
                  .key();
        }
        int count = old == null ? 1 : old.count() + 1;
        int entered = old == null ? i : old.entered();
        byRecency.put(
            object,
            new Entry(
                formula.key(inflation, count, (double) size, trace.fetchMillis(i), entered),
                count,
                entered));
      }
    }
    return hits.toString();
  }
}
