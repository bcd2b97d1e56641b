package org.cachesim.internal.model.usage.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.cluster.ClusterMining;
import org.cachesim.internal.model.usage.cluster.Scope;
import org.cachesim.internal.model.usage.embedded.EmbeddedObjects;
import org.cachesim.internal.model.usage.markov.FrequentSets;
import org.cachesim.internal.model.usage.markov.SuccessorMining;
import org.cachesim.internal.model.usage.ngram.NgramMining;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.store.TraceStore;
import org.cachesim.spi.ContentType;
import org.cachesim.testing.Shared;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds each refreshed model against the one that is mined in one go from a log of the same past.
 */
final class RefreshTest {
  private static final int PERIOD_SECONDS = 1_000;
  private static final int TRAINING = 700;
  private static final int ALL = 1_000;
  private static final Refresh NEVER = new Refresh(Optional.empty(), Optional.empty());

  private record Line(int seconds, String user, String url, ContentType type, String referrer) {}

  private interface Model {
    Outlook.Source outlook(Refresh refresh, Models models);
  }

  private static Model model(String name) {
    return switch (name) {
      case "markov" -> (refresh, models) -> new SuccessorMining(null).outlook(ALL, refresh, models);
      case "fp-markov" ->
          (refresh, models) ->
              new SuccessorMining(new FrequentSets(3, 2)).outlook(ALL, refresh, models);
      case "ngram" -> new NgramMining(3, VisitRule.IDLE)::outlook;
      case "embedded" -> new EmbeddedObjects()::outlook;
      default ->
          (refresh, models) ->
              new ClusterMining(Names.choose("scope", name, Scope.class), 2, 0.2)
                  .outlook(ALL, refresh, models);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", "fp-markov", "ngram", "embedded", "user", "site", "all"})
  void equalsTheModelOfTheWholePast(String name) {
    assertSameAsFromScratch(name, log(1, 25, 6), Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", "fp-markov", "ngram", "embedded", "user", "site", "all"})
  void equalsTheModelOfALogThatBeginsAtTheLookback(String name) {
    assertSameAsFromScratch(name, log(2, 14, 4), Optional.of(Duration.ofSeconds(6_001)));
    assertSameAsFromScratch(name, log(3, 6, 4), Optional.of(Duration.ofMinutes(50)));
  }

  @Test
  void cutsLongVisitsIntoTheSameSets() {
    assertSameAsFromScratch("fp-markov", log(4, 120, 2), Optional.empty());
  }

  @Test
  void aRarePagesFirstSetCountsUntilItIsForgotten() {
    for (int seed = 6; seed < 10; seed++) {
      // No more pages than a set holds: under a lookback, a visit stays cut where it was.
      assertSameAsFromScratch("fp-markov", log(seed, 50, 4), Optional.of(Duration.ofHours(3)));
    }
  }

  @Test
  void aVisitOfLimitedDurationCountsAlike() {
    NgramMining mining = new NgramMining(3, new VisitRule(Optional.of(Duration.ofMinutes(2))));
    assertThat(compare(mining::outlook, false, log(5, 25, 6), Optional.empty())).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"epa-1995.log.gz", "shop-2019.log.gz"})
  void aPeriodLongerThanTheLogGivesTheCountsOfNone(String log) {
    Trace trace =
        new TraceStore(Simulation.workspace())
            .open(List.of(Shared.file("traces/" + log)), ReadOptions.DEFAULT);
    Simulation simulation = Simulation.of(trace, trace.requests() * 3 / 10, Models.Mode.SHARED);
    for (String policy :
        List.of("lru+markov:count=3:embedded=true", "lru+fp-markov:confidence=0.1")) {
      assertThat(simulation.counts(policy + ":refresh=1000d", 1 << 20))
          .isEqualTo(simulation.counts(policy, 1 << 20));
    }
  }

  private static void assertSameAsFromScratch(
      String name, List<Line> log, Optional<Duration> lookback) {
    boolean isGraph = List.of("user", "site", "all").contains(name);
    assertThat(compare(model(name), isGraph, log, lookback))
        .as("rows with entries")
        .isGreaterThan(100);
  }

  /** Compares the row of every request, and gives the number that were not empty. */
  private static int compare(
      Model model, boolean isGraph, List<Line> log, Optional<Duration> lookback) {
    Models models = Simulation.of(trace(log), TRAINING, Models.Mode.SHARED).models();
    Outlook refreshed =
        model
            .outlook(new Refresh(Optional.of(Duration.ofSeconds(PERIOD_SECONDS)), lookback), models)
            .start();
    Outlook scratch = Outlook.NONE.start();
    Trace past = models.trace();
    int first = 0;
    int last = log.get(0).seconds();
    int filled = 0;
    for (int request = 0; request < log.size(); request++) {
      last = request == TRAINING ? log.get(request - 1).seconds() : last;
      int periods = (log.get(request).seconds() - last) / PERIOD_SECONDS;
      if (periods > 0 || request == TRAINING) {
        last += periods * PERIOD_SECONDS;
        while (lookback.isPresent()
            && last - log.get(first).seconds() > lookback.get().toSeconds()) {
          first++;
        }
        past = trace(log.subList(first, log.size()));
        scratch =
            model
                .outlook(NEVER, Simulation.of(past, request - first, Models.Mode.LIVE).models())
                .start();
        LongStream.range(0, request - first).forEach(scratch.forecast()::after);
      }
      List<String> expected = row(scratch, past, request - first, isGraph);
      List<String> found = row(refreshed, models.trace(), request, isGraph);
      assertThat(found).as("request %d", request).isEqualTo(expected);
      filled += found.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  /** By name, since ids differ from log to log, and with them the order among equals. */
  private static List<String> row(Outlook outlook, Trace trace, long request, boolean isGraph) {
    int row = outlook.forecast().after(request);
    Rankings rows = outlook.rows();
    if (row == Forecast.NOTHING) {
      return List.of();
    }
    List<String> entries = new ArrayList<>();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      boolean isMember = isGraph && entry > rows.start(row);
      entries.add(
          trace.url(rows.item(isMember ? rows.start(rows.item(entry)) : entry))
              + "="
              + rows.weight(entry));
      assertThat(rows.weight(entry))
          .isLessThanOrEqualTo(rows.weight(Math.max(rows.start(row), entry - 1)));
    }
    return entries.stream().sorted().toList();
  }

  /** Users whose visits overlap, with reloads, habits, pictures, style sheets and referrers. */
  private static List<Line> log(long seed, int pages, int users) {
    Random random = new Random(seed);
    List<Line> log = new ArrayList<>();
    int[] at = new int[users];
    int user = 0;
    int seconds = 0;
    while (log.size() < 2_500) {
      user = random.nextInt(3) == 0 ? random.nextInt(users) : user;
      seconds += random.nextInt(pages > 100 ? 2_000 : 90) == 0 ? 1_500 : random.nextInt(25);
      at[user] =
          random.nextInt(pages > 100 ? 20 : 4) == 0
              ? random.nextInt(pages)
              : (at[user] + random.nextInt(3)) % pages;
      log.add(new Line(seconds, "u" + user, page(at[user]), ContentType.HTML, ""));
      while (random.nextBoolean()) {
        seconds += random.nextInt(4);
        int number = random.nextInt(3) == 0 ? random.nextInt(pages) : at[user];
        boolean image = random.nextBoolean();
        String referrer =
            random.nextInt(12) == 0
                ? page(random.nextInt(pages))
                : random.nextInt(12) == 0 ? "0.css" : "";
        log.add(
            new Line(
                seconds,
                "u" + user,
                number + (image ? ".gif" : ".css"),
                image ? ContentType.IMAGE : ContentType.OTHER,
                referrer));
      }
    }
    return log;
  }

  private static String page(int number) {
    return "host" + number / 4 % 2 + "/" + number;
  }

  private static Trace trace(List<Line> log) {
    TraceBuilder builder = new TraceBuilder();
    Set<String> seen = new HashSet<>();
    for (Line line : log) {
      builder.request(line.url(), 1).at(line.seconds()).by(line.user()).type(line.type());
      if (!line.referrer().isEmpty()) {
        builder.referredBy(seen.contains(line.referrer()) ? line.referrer() : "elsewhere");
      }
      seen.add(line.url());
    }
    return builder.build();
  }
}
