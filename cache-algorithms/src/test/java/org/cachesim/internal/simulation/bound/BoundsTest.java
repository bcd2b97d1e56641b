package org.cachesim.internal.simulation.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

class BoundsTest {
  @Test
  void takesTheCheapestReusesAndTheLastInPart() {
    // Of a budget of 4 * 6, c's reuse costs 1, b's 9 and a's 20.
    Bound bound = bound(TraceBuilder.of("a:4 b:3 c:1 c b a"), 0, 4);

    assertThat(bound.hitRatio()).isCloseTo((2 + 14 / 20.0) / 6, within(1e-15));
    assertThat(bound.byteHitRatio()).isCloseTo((1 + 3 + 4 * 14 / 20.0) / 16, within(1e-15));
  }

  @Test
  void leavesOutObjectsThatDoNotFit() {
    assertThat(bound(TraceBuilder.of("a:5 a b:4 b"), 0, 4)).isEqualTo(new Bound(4, 0.25, 4 / 18.0));
  }

  @Test
  void chargesNothingForTheTrainingPart() {
    assertThat(bound(TraceBuilder.of("a b c d a b"), 4, 1)).isEqualTo(new Bound(1, 1, 1));
  }

  @Test
  void isZeroWithNoRoomOrNothingMeasured() {
    assertThat(bound(TraceBuilder.of("a a"), 0, 0)).isEqualTo(new Bound(0, 0, 0));
    assertThat(bound(TraceBuilder.of("a a"), 2, 1)).isEqualTo(new Bound(1, 0, 0));
  }

  @Test
  void holdsCostsBeyond64Bits() {
    long size = 1L << 58;
    Trace trace = TraceBuilder.of("a:" + size + " b:" + size + " c".repeat(126) + " a b");

    // c's 125 reuses cost next to nothing; a's and b's cost 128 each of a budget of 130.
    assertThat(bound(trace, 0, size).hitRatio())
        .isCloseTo((125 + 130 / 128.0) / 130, within(1e-12));
  }

  @Test
  void equalsSortingAllReusesOnAnyNumberOfThreads() {
    SplittableRandom random = new SplittableRandom(1);
    // Sizes close together put many prices into one bin, which takes further rounds.
    for (long base : new long[] {0, 1L << 20, 1L << 36}) {
      Trace trace = randomTrace(random, 6000, 40, base, 1000);
      List<Long> sizes = List.of(9 * base + 9000, base + 900, 3 * base + 2500, 99 * base + 99_000);
      List<Bound> bounds = Bounds.of(Demand.plain(trace, 1500), sizes, new Workers(1));

      assertThat(Bounds.of(Demand.plain(trace, 1500), sizes, new Workers(3))).isEqualTo(bounds);
      assertThat(bounds).extracting(Bound::cacheBytes).isEqualTo(sizes);
      for (Bound bound : bounds) {
        assertThat(bound.hitRatio())
            .isCloseTo(bySorting(trace, 1500, bound.cacheBytes(), i -> 1), within(1e-12));
        assertThat(bound.byteHitRatio())
            .isCloseTo(bySorting(trace, 1500, bound.cacheBytes(), trace::bytes), within(1e-12));
      }
    }
  }

  @Test
  void givesEachOfManySizesTheBoundThatItHasAlone() {
    Trace trace = randomTrace(new SplittableRandom(3), 200, 20, 0, 9);
    List<Long> sizes = LongStream.rangeClosed(1, 35).boxed().toList();

    assertThat(Bounds.of(Demand.plain(trace, 50), sizes, new Workers(2)))
        .isEqualTo(sizes.stream().map(size -> bound(trace, 50, size)).toList());
  }

  @Test
  void tellsApartMoreNearlyEqualPricesThanItCanKeep() {
    long size = 1L << 30;
    TraceBuilder loop = new TraceBuilder();
    for (int i = 0; i < 40_000; i++) {
      loop.request("o" + i % 100, size + (1L << (i % 100 / 5)) + i % 5);
    }
    Trace trace = loop.build();

    assertThat(bound(trace, 0, 12 * size).hitRatio())
        .isCloseTo(bySorting(trace, 0, 12 * size, i -> 1), within(1e-12));
  }

  @Test
  void isNeverBelowTheTrueOptimum() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 300; round++) {
      Trace trace = randomTrace(random, random.nextInt(6, 20), random.nextInt(2, 7), 0, 6);
      int training = random.nextInt(6);
      long size = random.nextInt(1, 14);
      Bound bound = bound(trace, training, size);

      assertThat(bound.hitRatio()).isBetween(optimum(trace, training, size, i -> 1), 1.0);
      assertThat(bound.byteHitRatio()).isBetween(optimum(trace, training, size, trace::bytes), 1.0);
    }
  }

  private static Bound bound(Trace trace, long training, long size) {
    return Bounds.of(Demand.plain(trace, training), List.of(size), new Workers(1)).get(0);
  }

  private static Trace randomTrace(
      SplittableRandom random, int requests, int objects, long base, int spread) {
    TraceBuilder builder = new TraceBuilder();
    for (int i = 0; i < requests; i++) {
      int object = random.nextInt(objects);
      builder.request("o" + object, base + 1 + random.nextInt(1 + spread * object / objects));
    }
    return builder.build();
  }

  private static double bySorting(Trace trace, long training, long size, LongUnaryOperator value) {
    record Reuse(double cost, double value) {}
    List<Reuse> reuses = new ArrayList<>();
    Map<Integer, Long> last = new HashMap<>();
    for (long i = 0; i < trace.requests(); i++) {
      Long before = last.put(trace.object(i), i);
      double bytes = (double) trace.size(trace.object(i));
      if (before != null && i >= training && bytes <= size) {
        reuses.add(
            new Reuse(bytes * (i - Math.max(before, training)), (double) value.applyAsLong(i)));
      }
    }
    reuses.sort(Comparator.comparingDouble(reuse -> reuse.cost() / reuse.value()));
    double budget = (double) size * (trace.requests() - training);
    double sum = 0;
    for (Reuse reuse : reuses) {
      double part = reuse.cost() <= budget ? 1 : budget / reuse.cost();
      sum += part * reuse.value();
      budget -= part * reuse.cost();
    }
    return sum / LongStream.range(training, trace.requests()).map(value).sum();
  }

  /** Tries every set of residents after every request, from the last request backwards. */
  private static double optimum(Trace trace, long training, long size, LongUnaryOperator value) {
    long[] bytes = new long[1 << trace.objects()];
    for (int set = 1; set < bytes.length; set++) {
      bytes[set] = bytes[set & (set - 1)] + trace.size(Integer.numberOfTrailingZeros(set));
    }
    long[] best = new long[bytes.length];
    for (long i = trace.requests() - 1; i >= 0; i--) {
      long[] later = best;
      best = new long[bytes.length];
      int asked = 1 << trace.object(i);
      for (int set = 0; set < bytes.length; set++) {
        long gain = i >= training && (set & asked) != 0 ? value.applyAsLong(i) : 0;
        for (int kept = 0; kept < bytes.length; kept++) {
          if ((kept & ~(set | asked)) == 0 && bytes[kept] <= size) {
            best[set] = Math.max(best[set], gain + later[kept]);
          }
        }
      }
    }
    return (double) best[0] / LongStream.range(training, trace.requests()).map(value).sum();
  }
}
