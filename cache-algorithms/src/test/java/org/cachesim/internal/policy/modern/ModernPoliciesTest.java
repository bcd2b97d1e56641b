package org.cachesim.internal.policy.modern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sequences that were worked out on paper. */
class ModernPoliciesTest {
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sieve | leaves a spared object behind the hand | 3 | a b c a d e f | a e f
          sieve | starts again after the newest | 3 | a b c a b d e | b d e
          s3-fifo:small=50% | promotes at two hits, not one | 4 | a a a b b c d e | a c d e
          s3-fifo:small=50% | sends a ghost to main | 4 | a b c d e f a h i j k | a i j k
          s3-fifo:small=50% | forgets old ghosts | 4 | a b c d e f g a h i j k | h i j k
          s3-fifo:small=50% | gives a round for a hit in main | 2 | a a a b b b c c c b d | b d
          arc | evicts from T1 at first | 10 | a:4 a b:3 c:3 d:3 e:3 | a d e
          arc | moves its target by a ghost's size | 10 | a:4 a b:3 c:3 d:3 b e:3 | b d e
          slru:protected=50% | demotes, and evicts on probation | 4 | a a b b c c d e f | b c e f
          slru | evicts protected objects if it must | 10 | a:3 a b:3 b c:6 | b c
          2q | ignores hits on trial | 4 | a b c d a a e | b c d e
          2q | keeps a ghost that returns | 4 | a b c d e a f g h i | a g h i
          2q | forgets old ghosts | 4 | a b c d e f g a h i j k | h i j k
          lirs | evicts cold objects first | 3 | a b c d e | a b e
          lirs | swaps in an object reused on the stack | 3 | a b c d c e | b c e
          lirs | leaves cold one that fell off the stack | 3 | a b c a b c d | a b d
          lirs | evicts hot objects if it must | 10 | a:4 b:4 a c:6 | a c
          lru-k | goes by the second last request | 2 | a b b a c | b c
          lru-k | remembers evicted objects | 2 | a a b c b d | b d
          lru-k:k=3 | takes objects with fewer requests first | 2 | a a a b b c | a c
          w-tinylfu:window=25% | drops a rare object | 4 | a a b b c c d e | a b c e
          w-tinylfu:window=25% | lets a frequent object in | 4 | a a b b c c d d d e | b c d e
          w-tinylfu | weighs against all victims | 4 | a:2 a b:2 b c:4 c c c | a b
          w-tinylfu | lets in what outweighs them | 4 | a:2 a b:2 b c:4 c c c c | c
          hyperbolic:cost=size | prefers 1/1 to 3/4 | 2 | a a a b c | b c
          hyperbolic:cost=size | prefers 5/6 to 1/3 | 2 | a a a b a a c | a c
          hyperbolic | divides by size | 5 | a:1 b:4 c:1 | a c
          lhd | starts by age times size | 5 | a:1 b:4 c:1 | a c
          lhd | starts by age where sizes are equal | 2 | a b a c | a c
          """)
  void followsItsRule(String policy, String rule, long size, String requests, String residents) {
    assertThat(Simulation.of(TraceBuilder.of(requests)).residents(policy, size))
        .as(rule)
        .isEqualTo(residents);
  }

  static Stream<String> policies() {
    return Stream.concat(
        ModernPolicies.types().stream().map(PolicyType::name),
        Stream.of("s3-fifo:small=", "slru:protected=", "w-tinylfu:window=")
            .flatMap(name -> Stream.of(name + 0, name + 1)));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void storesAnObjectAsLargeAsTheCache(String policy) {
    String hits = Simulation.of(TraceBuilder.of("a:1 a b:50 c:1000 c c c c c")).hits(policy, 1000);

    assertThat(hits).startsWith(".H..").endsWith("H");
  }

  @ParameterizedTest
  @MethodSource("policies")
  void decidesTheSameWhateverTheNumberOfObjectsToCome(String policy) {
    String start = requests(1, 3000, 400, 30);
    String more = IntStream.range(0, 3000).mapToObj(i -> " n" + i).collect(Collectors.joining());

    assertThat(Simulation.of(TraceBuilder.of(start + more)).hits(policy, 2000))
        .startsWith(Simulation.of(TraceBuilder.of(start)).hits(policy, 2000));
  }

  @Test
  void lirsAndLhdKeepPartOfALoopThatDefeatsLru() {
    String loop = IntStream.range(0, 100).mapToObj(i -> " o" + i).collect(Collectors.joining());
    Simulation run = Simulation.of(TraceBuilder.of(loop.repeat(100)), 5000, Models.Mode.SHARED);

    assertThat(run.counts("lru", 50).hits()).isZero();
    assertThat(run.counts("lirs", 50).hits()).isEqualTo(49 * 50);
    assertThat(run.counts("lhd", 50).hits()).isGreaterThan(40 * 50);
  }

  @Test
  void hitDensityIsLaterHitsOverTimeYetToStay() {
    HitDensities densities = new HitDensities();
    densities.hit(1, 3);
    densities.evicted(1, 7);
    densities.rebuild();

    // The two bins' middles are 3.5 and 8 requests after age 0. The prior adds 0.01 to both sums.
    assertThat(densities.of(1, 0)).isCloseTo(1.01 / 11.51, within(1e-12));
    assertThat(densities.of(1, 4)).isCloseTo(0.01 / (4 + 0.05), within(1e-12));
    assertThat(densities.of(0, 4)).isCloseTo(1 / 5.0, within(1e-12));
  }

  @Test
  void arcIgnoresAGhostThatIsTurnedAway() {
    // The ghost b loses to a, which is the victim only under the target that b would bring. The
    // target thus stays at 0, so e's rival is d, which it beats, and not a.
    Simulation run = Simulation.of(TraceBuilder.of("a:4 a a a b:3 c:3 c c c d:3 d b e:3 e e"));

    assertThat(run.residents("arc+tinylfu", 10)).isEqualTo("a c e");
  }

  @Test
  void arcWithEqualSizesIsThePublishedAlgorithm() {
    for (int size : new int[] {1, 2, 5, 16, 40}) {
      String requests = requests(size, 3000, 3 * size + 2, 1);
      PageArc pages = new PageArc(size);

      assertThat(Simulation.of(TraceBuilder.of(requests)).hits("arc", size))
          .isEqualTo(
              Stream.of(requests.split(" "))
                  .map(page -> pages.request(page) ? "H" : ".")
                  .collect(Collectors.joining()));
    }
  }

  private static String requests(long seed, int count, int objects, int sizes) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, count)
        .map(i -> random.nextInt(1 + random.nextInt(objects)))
        .mapToObj(object -> "o" + object + ":" + (1 + object % sizes))
        .collect(Collectors.joining(" "));
  }
}
