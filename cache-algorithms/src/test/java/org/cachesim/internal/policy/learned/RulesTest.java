package org.cachesim.internal.policy.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.Scorer;
import org.cachesim.internal.model.classifier.base.Score;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.policy.EntryTier;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Options;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Prefetcher;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules, driven by scores that the tests choose. */
class RulesTest {
  private static final Options DEFAULTS = Samples.options("");
  private static final Simulation SKEWED = Simulation.of(Samples.skewed(6_000, 1));

  @ParameterizedTest
  @CsvSource({"GDS, gdsf", "DA, lfu-da", "LRU, lru"})
  void aClassifierThatAlwaysSaysOneGivesTheClassicPolicy(Rule rule, String classic) {
    for (long capacity : new long[] {900, 5_000, 100_000}) {
      CacheDesign design = design(rule.prepare(DEFAULTS, SKEWED.models()), request -> 1f);
      assertThat(hits(SKEWED.models().trace(), design, capacity))
          .isEqualTo(SKEWED.hits(classic, capacity));
    }
  }

  @Test
  void gdsSumsTheProbabilitiesSinceEntry() {
    // The keys are (0.3 + 0.3) / 1 for a, and 1 / 2 for b.
    assertThat(residents(Rule.GDS, 3, "a a b:2 c", -0.3f, -0.3f, 1, 1)).isEqualTo("a c");
    assertThat(residents(Rule.GDS, 3, "a a b:2 c", -0.2f, -0.2f, 1, 1)).isEqualTo("b c");
  }

  @Test
  void gdsfAddsTheClassWhichAHitMayTakeAway() {
    assertThat(residents(Rule.GDSF, 12, "a:10 b:2 c:2", 0.1f, -0.9f, 1)).isEqualTo("a c");
    assertThat(residents(Rule.GDSF, 12, "a:10 b:2 a c:2", 1, -0.9f, -0.9f, 1)).isEqualTo("b c");
  }

  @Test
  void lruSendsClassZeroToTheMiddle() {
    // From the bottom: a b x c d. Three more of class 1 push out a, b and x.
    assertThat(residents(Rule.LRU, 5, "a b c d x e f g", 1, 1, 1, 1, -0f, 1, 1, 1))
        .isEqualTo("c d e f g");
    assertThat(residents(Rule.LRU, 5, "a b c d x e f", 1, 1, 1, 1, -0f, 1, 1))
        .isEqualTo("c d x e f");
  }

  @Test
  void lfuTakesTheVictimFromTheTierThatIsOverItsShare() {
    // a and b are promoted, b to the bottom. The short-term tier is at its share until e enters.
    assertThat(residents(Rule.LFU, 4, "a a b b c d e", 1, 1, 1, -0f, 1, 1, 1)).isEqualTo("a c d e");
    assertThat(residents(Rule.LFU, 4, "a a b b c d e f", 1, 1, 1, -0f, 1, 1, 1, 1))
        .isEqualTo("a d e f");
  }

  @Test
  void aFixedTierLeavesTheOthersRoomEmpty() {
    assertThat(fixedTiers("50%", 4, "a b c d")).isEqualTo("c d, 2 evicted");
    assertThat(fixedTiers("50%", 4, "a a b b c c")).isEqualTo("b c, 1 evicted");
    assertThat(fixedTiers("50%", 4, "a a b b c d e")).isEqualTo("a b d e, 1 evicted");
    assertThat(fixedTiers("50%", 4, "a a b b c d:2"))
        .as("at its share, it still gives the victim")
        .isEqualTo("a b d, 1 evicted");
  }

  @Test
  void anObjectStaysOutOfAFixedTierThatIsTooSmallForIt() {
    assertThat(fixedTiers("50%", 4, "a b:3")).isEqualTo("a, 0 evicted");
    assertThat(fixedTiers("75%", 4, "a a b:2 b b c:2")).isEqualTo("a c, 1 evicted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"+second-hit", "+tinylfu", "+max-size:bytes=1GB+tinylfu"})
  void aFixedTierThatPromotesNothingIsAnLfuCacheUnderAnyAddOn(String addOn) {
    Simulation trained = Simulation.of(SKEWED.models().trace(), 2_000, Models.Mode.SHARED);
    String policy = "nb-lfu:tiers=fixed:promote=1000000";
    assertThat(trained.hits(policy + addOn, 10_000))
        .isEqualTo(trained.hits("lfu" + addOn, 5_000))
        .isNotEqualTo(trained.hits(policy, 10_000));
  }

  private static String fixedTiers(String share, long capacity, String requests) {
    Trace trace = TraceBuilder.of(requests);
    Options options = Samples.options("tiers=fixed share=" + share);
    Engine engine =
        Engine.start(
            trace,
            0,
            design(Rule.LFU.prepare(options, Simulation.of(trace).models()), request -> 1f),
            capacity);
    engine.serveUntil(trace.requests());
    return residents(trace, engine) + ", " + engine.counts().evictions() + " evicted";
  }

  @Test
  void lfuTellsPrefetchersOfItsShortTermTier() {
    Cache cache = SKEWED.start("lru", 1_000).cache();
    Policy policy =
        Rule.LFU
            .prepare(Samples.options("share=29%"), SKEWED.models())
            .apply(cache, new Ratings(cache, request -> 1f));
    assertThat(((EntryTier) policy).tierBytes()).isEqualTo(290);
  }

  @Test
  void aPrefetchedObjectGoesByItsLastScore() {
    // x is evicted, and prefetched again after c, whose own score is the opposite.
    Trace trace = TraceBuilder.of("x:2 big:4 c:1 d:1 e:1 x");
    Prefetcher afterC =
        (request, round) -> round.fetch(request.index() == 2 ? 0 : request.object());
    for (boolean liked : new boolean[] {true, false}) {
      Scorer scorer = request -> Score.of(0.5, request == 0 ? liked : request == 2 && !liked);
      CacheDesign design =
          new CacheDesign(
              "test",
              false,
              Expiry.NONE,
              1,
              cache ->
                  new CacheDesign.Parts(
                      GreedyDualPolicy.gdsf(cache, new Ratings(cache, scorer), Cost.ONE), afterC));
      assertThat(hits(trace, design, 4)).isEqualTo(liked ? ".....H" : "......");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gds", "gdsf", "da", "lru", "lfu", "nnpcr2"})
  void eachRuleEqualsItsNaiveModel(String name) {
    Trace trace = SKEWED.models().trace();
    double[] chances = new Random(2).doubles(trace.requests()).toArray();
    Scorer scorer = request -> Score.of(Math.rint(chances[(int) request] * 20) / 20);
    BiFunction<Cache, Ratings, Policy> maker =
        name.equals("nnpcr2")
            ? NnpcrPolicy::new
            : Names.choose("rule", name, Rule.class)
                .prepare(Samples.options("promote=2"), SKEWED.models());
    for (long capacity : new long[] {900, 3_000, 30_000}) {
      assertThat(hits(trace, design(maker, scorer), capacity))
          .isEqualTo(NaiveCache.hits(name, trace, scorer, capacity));
    }
  }

  private static String residents(Rule rule, long capacity, String requests, float... scores) {
    Trace trace = TraceBuilder.of(requests);
    CacheDesign design =
        design(
            rule.prepare(DEFAULTS, Simulation.of(trace).models()),
            request -> scores[(int) request]);
    Engine engine = Engine.start(trace, 0, design, capacity);
    engine.serveUntil(trace.requests());
    return residents(trace, engine);
  }

  private static String residents(Trace trace, Engine engine) {
    return IntStream.range(0, trace.objects())
        .filter(engine.cache()::contains)
        .mapToObj(trace::url)
        .collect(Collectors.joining(" "));
  }

  private static String hits(Trace trace, CacheDesign design, long capacity) {
    Engine engine = Engine.start(trace, 0, design, capacity);
    StringBuilder outcomes = new StringBuilder();
    while (engine.position() < trace.requests()) {
      outcomes.append(engine.serveNext() ? 'H' : '.');
    }
    return outcomes.toString();
  }

  private static CacheDesign design(BiFunction<Cache, Ratings, Policy> maker, Scorer scorer) {
    return new CacheDesign(
        "test",
        false,
        Expiry.NONE,
        1,
        cache -> new CacheDesign.Parts(maker.apply(cache, new Ratings(cache, scorer)), null));
  }
}
