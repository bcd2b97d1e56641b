package org.cachesim.internal.policy.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.usage.embedded.EmbeddedObjects;
import org.cachesim.internal.model.usage.ngram.NgramMining;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.topic.TopicMining;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.policy.Cost;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Engine;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.generate.Workload;
import org.cachesim.spi.Policy;
import org.cachesim.spi.Request;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PredictiveGdsfPolicyTest {
  @Test
  void keepsThePageThatAVisitIsHeadingForAndWhatItEmbeds() {
    Simulation simulation =
        new Visits()
            .times(2, "u", "a b x.gif")
            .by("v", "big:3")
            .by("w", "b x.gif c a")
            .simulation();
    assertThat(simulation.residents("gdsf", 3)).isEqualTo("a x.gif c");
    assertThat(simulation.residents("ngram-gdsf", 3)).isEqualTo("a b x.gif");
  }

  @Test
  void withNothingToPredictItIsGdsf() {
    Random random = new Random(1);
    Visits log = new Visits().by("u", "a").thenMeasure();
    for (int i = 0; i < 2_000; i++) {
      int object = random.nextInt(1 + random.nextInt(80));
      log.by("u", "p" + object + ":" + (1 + object % 7));
    }
    assertThat(log.simulation().hits("ngram-gdsf:cost=packets", 50))
        .isEqualTo(log.simulation().hits("gdsf:cost=packets", 50));
  }

  @ParameterizedTest
  @CsvSource({
    "ngram-gdsf, one, visit=idle",
    "ngram-gdsf, latency, visit=idle",
    "pn-gram, packets, visit=idle",
    "ipn-gram, one, visit=idle",
    "ngram-gdsf, one, visit=2m",
    "pn-gram, one, visit=3h",
    "ngram-gdsf, one, refresh=5m",
    "pn-gram, one, refresh=1m:lookback=3h",
    "ipn-gram, one, refresh=10m:visit=2h"
  })
  void decidesAsAModelThatWorksEveryKeyOutAnew(String name, String cost, String options) {
    Trace trace = Visits.generated(new Workload(4_000, 60, 80, 0.8, 0.05, 1));
    Simulation simulation = Simulation.of(trace, 2_000, Models.Mode.SHARED);
    Models models = simulation.models();
    String policy = name + ":" + options;
    Refresh refresh = Refresh.of(Samples.options(options.replace(':', ' ')));
    VisitRule rule =
        new VisitRule(Samples.options(options.replace(':', ' ')).get(PredictivePolicies.VISIT));
    List<Predictor> predictors = new ArrayList<>();
    predictors.add(
        new Predictor(
            new NgramMining(4, rule).outlook(refresh, models),
            new EmbeddedObjects().outlook(refresh, models),
            refresh.isOn()));
    if (!name.equals("ngram-gdsf")) {
      predictors.add(
          new Predictor(
              new TopicMining(20, name.equals("ipn-gram")).outlook(20, rule, refresh, models),
              Outlook.NONE,
              refresh.isOn()));
    }
    Cost c = Cost.OPTION.parse(cost);
    Engine naive =
        Engine.start(
            trace,
            0,
            new CacheDesign(
                "naive",
                false,
                Expiry.NONE,
                1,
                cache -> new CacheDesign.Parts(new Naive(trace, predictors, rule, c), null)),
            400_000);
    String expected =
        LongStream.range(0, trace.requests())
            .mapToObj(i -> naive.serveNext() ? "H" : ".")
            .collect(Collectors.joining());
    assertThat(simulation.hits(policy + ":cost=" + cost, 400_000))
        .isEqualTo(expected)
        .isNotEqualTo(simulation.hits("gdsf:cost=" + cost, 400_000));
  }

  private record Resident(int object, double l, int f, double c, long size, long index) {}

  private record Live(long endMicros, List<Integer> rows) {}

  /** Keeps no sums and no order: it asks every live visit whenever it needs a victim. */
  private static final class Naive implements Policy {
    private final Map<Integer, Resident> residents = new HashMap<>();
    private final Map<Integer, Live> visits = new HashMap<>();
    private final List<Outlook> pages;
    private final List<Outlook> embedded;
    private final int objects;
    private final Optional<Long> longestMicros;
    private final Cost cost;
    private double inflation;
    private double victimKey;

    Naive(Trace trace, List<Predictor> predictors, VisitRule rule, Cost cost) {
      this.cost = cost;
      objects = trace.objects();
      longestMicros = rule.longest().map(longest -> longest.toNanos() / 1_000);
      pages = predictors.stream().map(predictor -> predictor.pages().start()).toList();
      embedded = predictors.stream().map(predictor -> predictor.heirs().start()).toList();
    }

    @Override
    public void onRequest(Request request) {
      long now = request.timeMicros();
      visits.values().removeIf(visit -> now > visit.endMicros());
      Live known = visits.get(request.user());
      long end =
          longestMicros
              .map(longest -> known == null ? now + longest : known.endMicros())
              .orElse(now + 1_800_000_000);
      embedded.forEach(outlook -> outlook.forecast().after(request.index()));
      visits.put(
          request.user(),
          new Live(
              end,
              pages.stream().map(outlook -> outlook.forecast().after(request.index())).toList()));
    }

    @Override
    public void onHit(Request request) {
      put(request, residents.get(request.object()).f() + 1);
    }

    @Override
    public void onInsert(Request request) {
      put(request, 1);
    }

    private void put(Request request, int f) {
      residents.put(
          request.object(),
          new Resident(
              request.object(), inflation, f, cost.of(request), request.size(), request.index()));
    }

    @Override
    public int victim(Request request) {
      double[] expected = expected();
      ToDoubleFunction<Resident> key =
          r -> r.l() + (r.f() + expected[r.object()]) * r.c() / r.size();
      Resident victim =
          Collections.min(
              residents.values(),
              Comparator.comparingDouble(key).thenComparingLong(Resident::index));
      victimKey = key.applyAsDouble(victim);
      return victim.object();
    }

    @Override
    public void onEvict(int object) {
      residents.remove(object);
      inflation = Math.max(inflation, victimKey);
    }

    private double[] expected() {
      double[] sums = new double[objects];
      for (Live visit : visits.values()) {
        for (int i = 0; i < pages.size(); i++) {
          Rankings next = pages.get(i).rows();
          Rankings heirs = embedded.get(i).rows();
          int row = visit.rows().get(i);
          for (int entry = row < 0 ? 0 : next.start(row);
              row >= 0 && entry < next.end(row);
              entry++) {
            double chance = Math.floor(next.weight(entry) * 0x1p32) / 0x1p32;
            int page = next.item(entry);
            sums[page] += chance;
            IntStream.range(heirs.start(page), heirs.end(page))
                .forEach(heir -> sums[heirs.item(heir)] += chance);
          }
        }
      }
      return sums;
    }
  }
}
