package org.cachesim.internal.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cachesim.internal.experiment.plan.Declaration;
import org.cachesim.internal.experiment.plan.Element;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.policy.PolicyType;
import org.cachesim.internal.simulation.catalog.Catalog;
import org.cachesim.internal.simulation.network.EdgeLog.Extra;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.simulation.replay.Tiers.Tier;
import org.cachesim.testing.Exchanges;
import org.cachesim.testing.Runs;
import org.cachesim.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several caches against a naive model, and against single caches on what reaches each. */
class TierPropertiesTest {
  private static final int LINES = 900;

  /** About a third of the way through. */
  private static final int MEASURED_FROM = 4500;

  private static final List<String> SERVERS =
      List.of(
          "nginx:block-size=1",
          "nginx:slice=300:revalidate=on:block-size=1",
          "nginx:min-uses=2:key-method=on:use-stale=on:background-update=on:count-age=on:block-size=1",
          "varnish:default-keep=5m:default-grace=2m",
          "squid:cache-mem=0:block-size=1",
          "squid:range-offset-limit=none:negative-ttl=1m:collapsed-forwarding=on:block-size=1");

  /** With so long a lifetime nothing expires, but the caches cannot know that. */
  private static final String AGES = "1000d";

  private final Runs runs = new Runs(Simulation.workspace().directory().toAbsolutePath());

  /** Each policy and add-on; of the policies that classifiers guide, each rule and each learner. */
  private static List<String> policies() {
    Catalog catalog = Catalog.builtIn();
    return Stream.of(
            catalog.policies().stream()
                .map(PolicyType::name)
                .filter(name -> !name.matches("(svm|c45|anfis|mlp)-.*")),
            Stream.of(
                "svm-gdsf:c=1:gamma=1",
                "c45-gds",
                "anfis-lru",
                "mlp-lfu",
                "horizon:objective=latency+markov"),
            catalog.addOns().stream().map(addOn -> "lru+" + addOn.name()))
        .flatMap(names -> names)
        .toList();
  }

  private static List<String> withServers(List<String> policies) {
    return Stream.concat(policies.stream(), SERVERS.stream()).toList();
  }

  private List<CellResult> cells(Declaration experiment) {
    return runs.evaluate(experiment).result().cells();
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void theTiersEqualANaiveModel(@ForAll long seed) {
    Random random = new Random(seed);
    long edgeBytes = 1L + random.nextInt(4000);
    boolean siblings = random.nextBoolean();
    long parentBytes = random.nextInt(3) == 0 ? 0 : 1L + random.nextInt(8000);
    int kind = random.nextInt(5);
    Set<Extra> extras =
        switch (kind) {
          case 0 -> Set.of();
          case 1 -> Set.of(Extra.GROWTH, Extra.PURGES_AND_ERRORS);
          case 2 -> Set.of(Extra.RANGES, Extra.PURGES_AND_ERRORS);
          default -> Set.of(Extra.RANGES, Extra.PURGES_AND_ERRORS, Extra.LIFETIMES);
        };
    long slice = kind > 1 && random.nextBoolean() ? 100L + random.nextInt(900) : 0;
    int ttl = kind != 1 && random.nextBoolean() ? 50 + random.nextInt(900) : 0;
    EdgeLog log = EdgeLog.random(seed, LINES, extras);

    CellResult cell =
        cells(
                log.declare(runs, MEASURED_FROM)
                    .with(Element.FILTER, kind == 0 ? null : "http")
                    .with(Element.CACHE_SIZES, edgeBytes + "B")
                    .with(Element.EDGES, "logged")
                    .with(Element.SIBLINGS, "" + siblings)
                    .with(Element.PARENT, parentBytes == 0 ? null : "lru@" + parentBytes + "B")
                    .with(Element.SLICE, slice == 0 ? null : slice + "B")
                    .with(Element.TTL, ttl == 0 ? null : ttl + "s"))
            .get(0);

    NaiveTiers naive =
        new NaiveTiers(edgeBytes, siblings, parentBytes, slice, ttl).run(log, MEASURED_FROM);
    Tiers tiers = cell.tiers();
    assertThat(tiers.shares())
        .containsExactly(
            new Tiers.Share(
                Tier.EDGE, naive.requests[NaiveTiers.EDGE], naive.bytes[NaiveTiers.EDGE]),
            new Tiers.Share(
                Tier.SIBLING, naive.requests[NaiveTiers.SIBLING], naive.bytes[NaiveTiers.SIBLING]),
            new Tiers.Share(
                Tier.PARENT, naive.requests[NaiveTiers.PARENT], naive.bytes[NaiveTiers.PARENT]));
    assertThat(tiers.edges().stream().mapToLong(Tiers.Edge::hits).toArray())
        .isEqualTo(naive.edgeHits);
    assertThat(tiers.traffic().bytesFromSiblings()).isEqualTo(naive.sent[NaiveTiers.SIBLING]);
    assertThat(tiers.traffic().bytesFromParent()).isEqualTo(naive.sent[NaiveTiers.PARENT]);
    assertThat(tiers.traffic().bytesFromOrigin()).isEqualTo(naive.sent[NaiveTiers.ORIGIN]);
    Counts counts = cell.counts();
    assertThat(counts.requests() - counts.hits()).isEqualTo(naive.requests[NaiveTiers.ORIGIN]);
    assertThat(counts.bytes() - counts.hitBytes()).isEqualTo(naive.bytes[NaiveTiers.ORIGIN]);
    assertThat(counts.fetchedBytes()).isEqualTo(naive.sent[NaiveTiers.ORIGIN]);
    assertThat(counts.savedMicros()).isEqualTo(naive.savedMicros);
  }

  private Declaration everyPolicy(EdgeLog log, boolean http) {
    return log.declare(runs, MEASURED_FROM)
        .with(Element.FILTER, http ? "http" : null)
        .with(Element.SLICE, http ? "700B" : null)
        .with(Element.POLICIES, String.join(",", withServers(policies())))
        .with(Element.CACHE_SIZES, "3KB");
  }

  private static EdgeLog logFor(long seed, boolean http) {
    return EdgeLog.random(seed, LINES, http ? EnumSet.allOf(Extra.class) : Set.of());
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void oneEdgeWithNoParentEqualsASingleCache(long seed, boolean http) {
    Declaration single = everyPolicy(logFor(seed, http), http);
    ObjectNode expected = (ObjectNode) runs.json(single);
    ObjectNode actual = (ObjectNode) runs.json(single.with(Element.EDGES, "1"));

    for (JsonNode cell : actual.get("results")) {
      assertThat(cell.at("/tiers/0/hits")).isEqualTo(cell.get("hits"));
      ((ObjectNode) cell).remove(List.of("tiers", "traffic", "edges"));
    }
    assertThat(actual.remove(List.of("caches", "warnings")))
        .isEqualTo(expected.without("warnings"));
  }

  /** So no edge's model has learnt from another's requests. */
  @ParameterizedTest
  @CsvSource({"3, false", "4, true", "5, true"})
  void eachEdgeEqualsASingleCacheOnItsOwnRequests(long seed, boolean http) {
    EdgeLog log = logFor(seed, http);
    List<CellResult> together = cells(everyPolicy(log, http).with(Element.EDGES, "logged"));
    List<List<CellResult>> alone =
        IntStream.range(0, EdgeLog.EDGES)
            .mapToObj(edge -> cells(everyPolicy(log.of(edge), http)))
            .toList();

    for (int i = 0; i < together.size(); i++) {
      int policy = i;
      CellResult cell = together.get(policy);
      List<Counts> each = alone.stream().map(cells -> cells.get(policy).counts()).toList();
      assertThat(cell.tiers().edges().stream().map(Tiers.Edge::hits))
          .as(cell.policy())
          .isEqualTo(each.stream().map(Counts::hits).toList());
      for (ToLongFunction<Counts> count :
          List.<ToLongFunction<Counts>>of(
              Counts::hitBytes,
              Counts::fetchedBytes,
              Counts::evictions,
              Counts::savedMicros,
              counts -> Counts.Prefetch.NONE.plus(counts.prefetch()).bytes())) {
        assertThat(count.applyAsLong(cell.counts()))
            .as(cell.policy())
            .isEqualTo(each.stream().mapToLong(count).sum());
      }
    }
    assertThat(together.stream().map(cell -> cell.counts().hits()).distinct())
        .hasSizeGreaterThan(15);
  }

  /** With a lifetime, the parent answers as its requests come; without, it can study them first. */
  @ParameterizedTest
  @CsvSource({"6, false, false", "7, false, true", "8, true, false", "9, true, true"})
  void aParentEqualsASingleCacheOnTheEdgesMisses(long seed, boolean http, boolean ages) {
    EdgeLog log =
        EdgeLog.random(
            seed, LINES, http ? Set.of(Extra.PURGES_AND_ERRORS, Extra.GROWTH) : Set.of());
    EdgeLog misses = new EdgeLog(new NaiveTiers(1000, true, 0, 0, 0).run(log, 0).atParent);
    List<String> parents =
        Stream.concat(policies().stream(), Stream.of("nginx:inactive=1d", "varnish:default-ttl=1d"))
            // Their lifetimes would change what the edges miss.
            .filter(name -> !ages || !(name.startsWith("belady") || name.endsWith("+ttl")))
            .toList();
    UnaryOperator<Declaration> reading =
        experiment ->
            experiment
                .with(Element.FILTER, http ? "http" : null)
                .with(Element.TTL, ages ? AGES : null);
    List<CellResult> alone =
        cells(
            reading
                .apply(misses.declare(runs, MEASURED_FROM))
                .with(Element.POLICIES, String.join(",", parents))
                .with(Element.CACHE_SIZES, "4KB"));
    Declaration edges =
        reading
            .apply(log.declare(runs, MEASURED_FROM))
            .with(Element.CACHE_SIZES, "1000B")
            .with(Element.EDGES, "logged")
            .with(Element.SIBLINGS, "true");

    for (CellResult single : alone) {
      CellResult cell = cells(edges.with(Element.PARENT, single.policy() + "@4KB")).get(0);
      Counts expected = single.counts();
      assertThat(cell.tiers().of(Tier.PARENT))
          .as(single.policy())
          .isEqualTo(new Tiers.Share(Tier.PARENT, expected.hits(), expected.hitBytes()));
      assertThat(cell.counts().prefetch()).as(single.policy()).isEqualTo(expected.prefetch());
      assertThat(cell.counts().fetchMicros() - cell.counts().savedMicros())
          .as(single.policy())
          .isEqualTo(
              expected.fetchMicros()
                  - expected.savedMicros()
                  + log.lines().stream()
                      .filter(line -> line.status() == 503 && line.second() >= MEASURED_FROM)
                      .mapToLong(line -> 1000L * line.millis())
                      .sum());
    }
    assertThat(alone.stream().map(cell -> cell.counts().hits()).distinct()).hasSizeGreaterThan(15);
  }

  @Property(tries = 4, seed = "10", shrinking = ShrinkingMode.OFF)
  void edgesThatRunInTurnEqualEdgesThatRunAtOnce(@ForAll long seed) {
    Declaration inTurn =
        new Exchanges(runs.directory())
            .declare(
                Exchanges.random(seed, 600),
                "edges",
                "3",
                "routing",
                "random",
                "slice",
                "500B",
                "training",
                "40%")
            .with(Element.POLICIES, "lru, gdsf+markov, lru+idle, s3-fifo+cluster:scope=all")
            .with(Element.CACHE_SIZES, "3KB")
            .with(Element.PARENT, "gdsf@8KB");
    assertThat(cells(inTurn)).isEqualTo(cells(inTurn.with(Element.TTL, AGES)));
  }

  @Property(tries = 3, seed = "11", shrinking = ShrinkingMode.OFF)
  void anyEdgeBeforeAnyParentKeepsItsAccounts(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names =
        withServers(
            List.of(
                "lru",
                "lru+markov",
                "nb-gdsf+idle",
                "horizon+ttl:for=5m",
                "pn-gram:refresh=2m:lookback=9m+cluster:refresh=1m:scope=site"));
    Declaration edges =
        new Exchanges(runs.directory())
            .declare(
                Exchanges.random(seed, 600),
                "edges",
                "3",
                "routing",
                "random",
                "training",
                "40%",
                "ttl",
                "10m")
            .with(Element.SLICE, random.nextBoolean() ? "500B" : null)
            .with(Element.POLICIES, String.join(",", names))
            .with(Element.CACHE_SIZES, "4KB");
    List<CellResult> alone = cells(edges);
    List<CellResult> beforeNothing =
        cells(edges.with(Element.PARENT, "lru+second-hit:uses=127@1B"));
    for (int i = 0; i < alone.size(); i++) {
      assertThat(beforeNothing.get(i).tiers().edges()).isEqualTo(alone.get(i).tiers().edges());
      assertThat(beforeNothing.get(i).tiers().traffic().bytesFromParent())
          .as("every fetch of %s", names.get(i))
          .isEqualTo(alone.get(i).tiers().traffic().bytesFromOrigin());
    }
    for (String parent : names) {
      Declaration tiers =
          edges
              .with(Element.PARENT, parent + "@16KB")
              .with(Element.SIBLINGS, "" + random.nextBoolean());
      for (CellResult cell : cells(tiers)) {
        Counts counts = cell.counts();
        List<Tiers.Share> shares = cell.tiers().shares();
        assertThat(shares.stream().mapToLong(Tiers.Share::hits).sum()).isEqualTo(counts.hits());
        assertThat(shares.stream().mapToLong(Tiers.Share::hitBytes).sum())
            .isEqualTo(counts.hitBytes());
        assertThat(shares).allMatch(share -> share.hitBytes() >= 0);
        assertThat(cell.tiers().of(Tier.PARENT).hits())
            .as("%s before %s", cell.policy(), parent)
            // Squid stores no slice, unless it is told to fetch more than a range.
            .isGreaterThanOrEqualTo(parent.startsWith("squid:cache-mem") ? 0 : 1)
            .isLessThanOrEqualTo(cell.tiers().traffic().parentHits());
        assertThat(counts.hitBytes()).isLessThanOrEqualTo(counts.bytes());
        assertThat(counts.savedMicros()).isBetween(0L, counts.fetchMicros());
        assertThat(cell.tiers().traffic().bytesFromOrigin())
            .isEqualTo(
                cell.value(Metric.TRAFFIC_RATIO)
                    .map(ratio -> Math.round(ratio * (double) counts.bytes()))
                    .orElseThrow());
      }
    }
  }
}
