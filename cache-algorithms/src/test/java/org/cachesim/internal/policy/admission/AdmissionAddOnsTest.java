package org.cachesim.internal.policy.admission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.spi.Prefetcher;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionAddOnsTest {
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lru+second-hit | stores at the second request | 9 | a b a a b b | ...H.H
          lru+second-hit:uses=3 | stores at the third | 9 | a a a a | ...H
          lru+second-hit | counts anew after an eviction | 1 | a a b b a a a | ......H
          lru+max-size:bytes=4 | stores up to the limit | 99 | a:4 b:5 a b | ..H.
          lru+max-size | has a limit of 4 MB | 99999999 | a:4194304 b:4194305 a b | ..H.
          lru+tinylfu | stores freely while there is room | 2 | a a a b b | .HH.H
          lru+tinylfu | needs more requests than the victim | 1 | a a b b b b | .H...H
          lru+tinylfu | compares the first victim only | 2 | a b b b c:2 c c | ..HH..H
          lru+adaptsize | stores everything at first | 9 | a:9 a b:1 b | .H.H
          lru+max-size:bytes=4+second-hit | needs both to agree | 99 | a:4 b:5 a b a b | ....H.
          lru+second-hit+max-size:bytes=4 | does so in any order | 99 | a:4 b:5 a b a b | ....H.
          """)
  void followsItsRule(String policy, String rule, long size, String requests, String hits) {
    assertThat(Simulation.of(TraceBuilder.of(requests)).hits(policy, size))
        .as(rule)
        .isEqualTo(hits);
  }

  @Test
  void secondHitCountsAPrefetchAsAUse() {
    Simulation run = Simulation.of(TraceBuilder.of("a b a"));
    CacheDesign plain = run.design("lru+second-hit");
    Prefetcher first = (request, round) -> round.fetch(0);
    CacheDesign design =
        new CacheDesign(
            "",
            false,
            Expiry.NONE,
            1,
            cache -> new CacheDesign.Parts(plain.assembly().apply(cache).policy(), first));

    assertThat(run.counts(design, 9).prefetch().used()).isEqualTo(1);
  }

  @Test
  void tinyLfuEvictsTheVictimThatItCompared() {
    String rare = IntStream.range(0, 7).mapToObj(i -> " r" + i).collect(Collectors.joining());
    String middling =
        IntStream.range(0, 7).mapToObj(i -> (" m" + i).repeat(3)).collect(Collectors.joining());
    String popular =
        IntStream.range(0, 7).mapToObj(i -> (" p" + i).repeat(9)).collect(Collectors.joining());

    assertThat(
            Simulation.of(TraceBuilder.of(popular + rare + middling))
                .residents("random+tinylfu", 14))
        .startsWith("p0 p1 p2 p3 p4 p5 p6 ")
        .contains("m");
  }

  @Test
  void adaptSizeLearnsToKeepLargeObjectsOutUnlessThereIsRoom() {
    // A hundred small objects fit, but the large one that ends each round makes the loop too long
    // for LRU.
    String round =
        IntStream.range(0, 100).mapToObj(i -> " s" + i + ":10").collect(Collectors.joining());
    Simulation run =
        Simulation.of(
            TraceBuilder.of((round + " large:1000").repeat(60)), 30 * 101, Models.Mode.SHARED);

    assertThat(run.counts("lru", 1500).hits()).isZero();
    assertThat(run.counts("lru+adaptsize", 1500).hits()).isGreaterThan(30 * 90);
    assertThat(run.counts("lru+adaptsize", 2000).hits()).isEqualTo(30 * 101);
  }

  /** Turning objects away at random would lose hits here, where favourites come and go. */
  @ParameterizedTest
  @CsvSource({"4096, 1, 4096", "4096, 64, 4096", "4096, 1, 1", "1, 1, 1"})
  void adaptSizeHasNothingToDecideWhereSizesAreAlike(int size, int spread, int oddOne) {
    Random random = new Random(1);
    TraceBuilder trace = new TraceBuilder().request("odd", oddOne);
    for (int i = 0; i < 20_000; i++) {
      int object = i / 10 + (int) StrictMath.pow(300, random.nextDouble());
      trace.request("o" + object, size + object % spread);
    }
    Simulation run = Simulation.of(trace.build());
    assertThat(run.counts("lru+adaptsize", 30L * size)).isEqualTo(run.counts("lru", 30L * size));
  }

  @Test
  void adaptSizeSetsNoLimitWhereEverythingFits() {
    AdaptSizeModel model = new AdaptSizeModel(1 << 20);
    model.add(10, 5);
    model.add(100_000, 2);

    assertThat(model.bestC()).isInfinite();
  }
}
