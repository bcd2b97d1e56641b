package org.cachesim.internal.simulation.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.policy.KeyedPolicy;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.bound.Bounds;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Option;
import org.cachesim.spi.Provider;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Logs;
import org.cachesim.testing.RandomLogs;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

/** What must hold for every policy and add-on in the catalog. */
class EveryPolicyTest {
  private static final Catalog CATALOG = Catalog.builtIn();
  private static final long TRAINING = 250;

  /** The options that bring code of their own. */
  private static final List<String> WITH_OPTIONS =
      List.of(
          "svm-lfu:tiers=fixed:share=70%:criterion=accuracy:search=50",
          "nb-gds:features=greedy-dual",
          "ngram-gdsf:visit=5m",
          "ngram-gdsf:refresh=5m",
          "ngram-gdsf:lookback=30m",
          "pn-gram:refresh=1s:lookback=20m:visit=5m",
          "ipn-gram:refresh=7m:lookback=1h",
          "lru+markov:refresh=1s:embedded=true",
          "lru+markov:lookback=30m",
          "lru+fp-markov:refresh=5m:lookback=1h:count=3",
          "lru+cluster:refresh=5m:scope=site:support=1",
          "nb-lfu:tiers=fixed+cluster:refresh=5m:lookback=1h:scope=all:embedded=true");

  /** Each policy alone and under some add-on, and each add-on over a list and over a heap. */
  private static List<String> names(long seed) {
    Random random = new Random(seed);
    List<String> addOns = CATALOG.addOns().stream().map(addOn -> "+" + addOn.name()).toList();
    List<String> names = new ArrayList<>();
    for (PolicyType policy : CATALOG.policies()) {
      names.add(policy.name());
      if (!addOns.isEmpty()) {
        names.add(policy.name() + addOns.get(random.nextInt(addOns.size())));
      }
    }
    addOns.forEach(
        addOn ->
            names.addAll(
                List.of("lru" + addOn, "gdsf:cost=latency" + addOn, "nb-lfu:tiers=fixed" + addOn)));
    names.addAll(WITH_OPTIONS);
    return names;
  }

  private static List<String> namesWithout(PolicyType.Trait trait, long seed) {
    return names(seed).stream().filter(name -> !CATALOG.parse(name).get(0).has(trait)).toList();
  }

  private static Simulation on(Trace trace) {
    return Simulation.of(trace, TRAINING, Models.Mode.SHARED);
  }

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void keepsToItsSizeAndItsAccounts(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6000) int capacity) {
    Trace trace = RandomTraces.of(seed);
    Simulation simulation = on(trace);
    Bound bound = simulation.bound(capacity);
    for (String name : namesWithout(PolicyType.Trait.UNBOUNDED, seed)) {
      Engine engine = simulation.start(name, capacity);
      long hitBytes = 0;
      for (long i = 0; i < trace.requests(); i++) {
        boolean resident = engine.cache().contains(trace.object(i));
        boolean hit = engine.serveNext();
        hitBytes += hit && i >= TRAINING ? trace.bytes(i) : 0;
        boolean mayExpire = name.endsWith("+ttl") || name.endsWith("+idle");
        if ((hit != resident && (hit || !mayExpire)) || residentBytes(engine.cache()) > capacity) {
          throw new AssertionError(name + " broke the rules at request " + i);
        }
      }
      assertThat(engine.cache().usedBytes()).as(name).isEqualTo(residentBytes(engine.cache()));
      Counts counts = simulation.counts(name, capacity);
      assertThat(counts.hitBytes()).as(name).isEqualTo(hitBytes);
      assertThat(counts.savedMicros()).as(name).isBetween(0L, counts.fetchMicros());
      Counts.Prefetch prefetch = counts.prefetch();
      if (prefetch == null) {
        assertThat((double) counts.hits() / counts.requests())
            .as(name)
            .isLessThanOrEqualTo(bound.hitRatio() + 1e-12);
        assertThat((double) counts.hitBytes() / counts.bytes())
            .as(name)
            .isLessThanOrEqualTo(bound.byteHitRatio() + 1e-12);
      } else {
        assertThat(
                List.of(prefetch.late(), prefetch.used(), prefetch.fetched(), prefetch.predicted()))
            .as(name)
            .isSorted();
        assertThat(prefetch.used()).as(name).isLessThanOrEqualTo(counts.hits());
      }
    }
  }

  @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF)
  void keepsToItsSizeAndTheBoundWhileCopiesAreRemovedAndChangeSize(
      @ForAll long seed,
      @ForAll @IntRange(min = 20, max = 9000) int capacity,
      @ForAll boolean sliced) {
    Workspace workspace = Simulation.workspace();
    Declaration declared =
        new Exchanges(workspace.directory()).declare(Exchanges.random(seed, 900));
    Trace trace =
        new Logs(workspace.directory())
            .open(List.of(Path.of(declared.get(Element.TRACE))), "filter", "http");
    Demand demand = Demand.of(trace, TRAINING, object -> sliced ? 300 : 0, workspace.scratch());
    Bound bound = Bounds.of(demand, List.of((long) capacity), workspace.workers()).get(0);
    Simulation shared = Simulation.of(demand.lookups(), demand.firstLookup(), Models.Mode.SHARED);
    for (String plain : namesWithout(PolicyType.Trait.UNBOUNDED, seed)) {
      String name =
          plain.replace(":cost=latency", "")
              + (seed % 2 == 0 || plain.contains("+idle") ? "" : "+idle:for=20m");
      Engine engine = shared.start(name, capacity);
      while (engine.position() < demand.lookups().requests()) {
        engine.serveNext();
        engine.remove((int) (engine.position() * 7 % (5L * engine.cache().objects())));
        if (residentBytes(engine.cache()) != engine.cache().usedBytes()
            || engine.cache().usedBytes() > capacity) {
          throw new AssertionError(name + " broke the rules at lookup " + engine.position());
        }
      }
      Counts counts =
          Replay.of(demand, shared.design(name), capacity, new Progress(Journal.SILENT, "", 1))
              .measured();
      if (counts.prefetch() == null) {
        assertThat((double) counts.hits() / counts.requests())
            .as(name)
            .isLessThanOrEqualTo(bound.hitRatio() + 1e-12);
        assertThat((double) counts.hitBytes() / counts.bytes())
            .as(name)
            .isLessThanOrEqualTo(bound.byteHitRatio() + 1e-12);
      }
    }
  }

  /** Those that learn from every request, resident or not, are left out. */
  @Property(tries = 10, seed = "5", shrinking = ShrinkingMode.OFF)
  void removedCopiesLeaveNoMark(
      @ForAll long seed, @ForAll @IntRange(min = 300, max = 6000) int capacity) {
    Trace later = RandomTraces.of(seed);
    TraceBuilder both = new TraceBuilder();
    int early = 30;
    IntStream.range(0, early).forEach(i -> both.request("early" + i * i % 13, capacity / 10));
    LongStream.range(0, later.requests())
        .forEach(i -> both.request(later.url(later.object(i)), later.bytes(i)));
    Simulation simulation = Simulation.of(both.build());
    for (String name :
        "lru fifo random clock lfu size lfu-da gds gdsf sieve s3-fifo arc slru 2q lirs lru-k hyperbolic belady belady-size"
            .split(" ", -1)) {
      Engine engine = simulation.start(name, capacity);
      engine.serveUntil(early);
      long earlyHits = engine.counts().hits();
      IntStream.of(3, 0, 6, 1, 5, 2, 4).forEach(engine::remove);
      engine.serveUntil(early + later.requests());
      assertThat(engine.counts().hits() - earlyHits)
          .as(name)
          .isEqualTo(Simulation.of(later).counts(name, capacity).hits());
    }
  }

  private static long residentBytes(Cache cache) {
    return IntStream.range(0, cache.objects())
        .filter(cache::contains)
        .mapToLong(cache::sizeOf)
        .sum();
  }

  @Property(tries = 3, seed = "2", shrinking = ShrinkingMode.OFF)
  void decidesTheSameWhateverFollowsInTheLog(
      @ForAll long seed, @ForAll @IntRange(min = 200, max = 3000) int capacity) {
    List<Simulation> logs = futures(seed);
    assertThat(namesWithout(PolicyType.Trait.LOOKS_AHEAD, seed))
        .filteredOn(name -> looksAhead(logs, log -> log.design(name), capacity))
        .isEmpty();
  }

  @Test
  void aPolicyThatLooksAheadIsFoundOut() {
    List<Simulation> logs = futures(1);
    assertThat(looksAhead(logs, log -> log.design("belady"), 2000)).isTrue();
    assertThat(looksAhead(logs, EveryPolicyTest::byWholeTraceFrequency, 2000)).isTrue();
    assertThat(
            looksAhead(logs, log -> byKey(id -> log.models().trace().requests() % (id + 1)), 2000))
        .isTrue();
    assertThat(looksAhead(logs, log -> byKey(id -> id % 7), 2000)).isFalse();
  }

  private static CacheDesign byWholeTraceFrequency(Simulation log) {
    Trace trace = log.models().trace();
    long[] requests = new long[trace.objects()];
    LongStream.range(0, trace.requests()).forEach(i -> requests[trace.object(i)]++);
    return byKey(object -> requests[object]);
  }

  private static CacheDesign byKey(IntToLongFunction key) {
    KeyedPolicy.Key formula = (l, f, request) -> (double) key.applyAsLong(request.object());
    return new CacheDesign(
        "cheat",
        false,
        Expiry.NONE,
        1,
        cache -> new CacheDesign.Parts(new KeyedPolicy(cache, formula), null));
  }

  /** One beginning: alone, with a short tail, and with one that outweighs it. */
  private static List<Simulation> futures(long seed) {
    return IntStream.of(0, 300, 5000).mapToObj(tail -> on(RandomLogs.compile(seed, tail))).toList();
  }

  private static boolean looksAhead(
      List<Simulation> logs, Function<Simulation, CacheDesign> design, long capacity) {
    return logs.stream()
            .map(log -> decisions(log, design.apply(log), capacity, RandomLogs.HEAD))
            .distinct()
            .count()
        > 1;
  }

  @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
  void decidesTheSameOneRequestAtATime(
      @ForAll long seed, @ForAll @IntRange(min = 200, max = 3000) int capacity) {
    Trace trace = RandomTraces.of(seed);
    Simulation shared = on(trace);
    Simulation live = Simulation.of(trace, TRAINING, Models.Mode.LIVE);
    for (String name : names(seed)) {
      assertThat(decisions(live, live.design(name), capacity, trace.requests()))
          .as(name)
          .isEqualTo(decisions(shared, shared.design(name), capacity, trace.requests()));
    }
  }

  /** The resident objects after each request. */
  private static List<BitSet> decisions(
      Simulation simulation, CacheDesign design, long capacity, long end) {
    Engine engine = Engine.start(simulation.models().trace(), TRAINING, design, capacity);
    List<BitSet> residents = new ArrayList<>();
    while (engine.position() < end) {
      engine.serveNext();
      BitSet now = new BitSet();
      IntStream.range(0, engine.cache().objects())
          .filter(engine.cache()::contains)
          .forEach(now::set);
      residents.add(now);
    }
    return residents;
  }

  @Test
  void everyDefaultIsAValueOfItsOptionAndIsListed() {
    String listing = String.join("\n", CatalogListing.lines(CATALOG));
    for (Catalog.Family family : CATALOG.families()) {
      for (Provider member : family.members()) {
        assertThat(listing).contains(member.name() + " ", member.description());
        for (Option<?> option : member.options()) {
          assertThat(option.parse(option.defaultValue())).isNotNull();
          assertThat(listing).contains(":" + option.key() + "=" + option.defaultValue());
        }
      }
    }
  }
}
