package org.cachesim.internal.policy.ideal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Prefetcher;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdealPoliciesTest {
  @Test
  void infiniteMissesOnlyFirstRequests() {
    assertThat(Simulation.of(TraceBuilder.of("a:50 b:70 a b")).hits("infinite", 1))
        .isEqualTo("..HH");
  }

  @Test
  void beladyGoesByDistanceAndBeladySizeByItsProductWithSize() {
    // When c comes, a is 2 requests away and b 3, which makes products of 8 and 3.
    Simulation run = Simulation.of(TraceBuilder.of("a:4 b:1 c:1 c a b"));

    assertThat(run.hits("belady", 5)).isEqualTo("...HH.");
    assertThat(run.hits("belady-size", 5)).isEqualTo("...H.H");
  }

  @ParameterizedTest
  @ValueSource(strings = {"belady", "belady-size"})
  void equalsAScanOfAllResidents(String policy) {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 8; round++) {
      TraceBuilder builder = new TraceBuilder();
      for (int i = 0; i < 1500; i++) {
        int object = random.nextInt(1 + random.nextInt(120));
        builder.request("o" + object, 1 + object * 7 % 23);
      }
      Trace trace = builder.build();
      long size = 20 + 90L * round;

      assertThat(Simulation.of(trace).hits(policy, size))
          .isEqualTo(byScanning(trace, size, policy.equals("belady-size")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"belady", "belady-size"})
  void ranksAPrefetchedObjectByItsOwnNextRequest(String policy) {
    // The second c brings a back in place of b. Going by c's next request, d would then evict e.
    Simulation run = Simulation.of(TraceBuilder.of("a b c e b e c d c e a"));
    CacheDesign plain = run.design(policy);
    Prefetcher once =
        (request, round) -> {
          if (request.index() == 6) {
            round.fetch(0);
          }
        };
    CacheDesign design =
        new CacheDesign(
            "",
            false,
            Expiry.NONE,
            1,
            cache -> new CacheDesign.Parts(plain.assembly().apply(cache).policy(), once));

    assertThat(run.counts(design, 3).prefetch()).isEqualTo(new Counts.Prefetch(1, 1, 0, 0, 1));
  }

  private static String byScanning(Trace trace, long size, boolean bySize) {
    List<Integer> requests = LongStream.range(0, trace.requests()).mapToObj(trace::object).toList();
    List<Integer> residents = new ArrayList<>();
    StringBuilder hits = new StringBuilder();
    for (int i = 0; i < requests.size(); i++) {
      Integer object = requests.get(i);
      List<Integer> future = requests.subList(i, requests.size());
      Comparator<Integer> cost =
          Comparator.comparingDouble(
              o -> future.contains(o) ? future.indexOf(o) * (bySize ? trace.size(o) : 1.0) : 1e9);
      hits.append(residents.remove(object) ? 'H' : '.');
      if (trace.size(object) <= size) {
        while (residents.stream().mapToLong(trace::size).sum() + trace.size(object) > size) {
          residents.remove(
              Collections.max(
                  residents, bySize ? cost.thenComparing(Comparator.reverseOrder()) : cost));
        }
        residents.add(object);
      }
    }
    return hits.toString();
  }
}
