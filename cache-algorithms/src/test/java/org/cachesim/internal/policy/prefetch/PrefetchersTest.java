package org.cachesim.internal.policy.prefetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.simulation.core.Expiry;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class PrefetchersTest {
  private static final long ROOMY = 1_000;

  @Test
  void markovNamesTheHeaviestSuccessors() {
    Visits log =
        new Visits()
            .by("u", "q c")
            .times(3, "v", "q q a")
            .times(2, "w", "q b")
            .times(4, "w", "q")
            .thenMeasure()
            .by("new", "q");
    assertThat(predictions(log, "markov", ROOMY)).isEqualTo("a");
    assertThat(predictions(log, "markov:count=5", ROOMY)).isEqualTo("a b c");
    assertThat(predictions(log, "markov:count=5:confidence=0.2", ROOMY)).isEqualTo("a b");
    assertThat(predictions(log, "markov:confidence=0.31", ROOMY)).isEmpty();
  }

  @Test
  void fpMarkovKeepsToPagesThatShareEnoughVisits() {
    Visits log =
        new Visits()
            .by("u", "q a q a q a")
            .by("v", "q b")
            .by("w", "b q")
            .thenMeasure()
            .by("new", "q");
    assertThat(predictions(log, "markov", ROOMY)).isEqualTo("a");
    assertThat(predictions(log, "fp-markov", ROOMY)).isEqualTo("b");
    assertThat(predictions(log, "fp-markov:length=5", ROOMY)).isEqualTo("b");
    assertThat(predictions(log, "fp-markov:support=3", ROOMY)).isEmpty();
  }

  @Test
  void clusterNamesTheNearestMembersThatFitTheRoom() {
    Visits log =
        new Visits().times(2, "u", "a b:5 c d e").by("u", "c d").thenMeasure().by("u", "c");
    assertThat(predictions(log, "cluster", ROOMY)).isEqualTo("d b e a");
    assertThat(predictions(log, "cluster:count=2", ROOMY)).isEqualTo("d b");
    assertThat(predictions(log, "cluster", 7)).isEqualTo("d b");
    assertThat(predictions(log, "cluster", 6)).isEqualTo("d e a");
    assertThat(predictions(log, "cluster:support=3", ROOMY)).isEqualTo("d");
  }

  @Test
  void onlyTheScopeAllServesANewUser() {
    Visits log = new Visits().times(2, "u", "a b").thenMeasure().by("new", "a");
    assertThat(predictions(log, "cluster", ROOMY)).isEmpty();
    assertThat(predictions(log, "cluster:scope=all", ROOMY)).isEqualTo("b");
  }

  @Test
  void embeddedObjectsFollowTheirPagesOnce() {
    Visits log =
        new Visits()
            .times(2, "u", "a b logo.gif x.gif c logo.gif y.gif")
            .thenMeasure()
            .by("u", "a");
    assertThat(predictions(log, "markov:embedded=true", ROOMY)).isEqualTo("b logo.gif x.gif");
    assertThat(predictions(log, "cluster:embedded=true", ROOMY))
        .isEqualTo("b logo.gif x.gif c y.gif");
    assertThat(predictions(log, "cluster:embedded=true", 3)).isEqualTo("b logo.gif");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"markov", "fp-markov", "cluster", "cluster:scope=site", "cluster:scope=all"})
  void findsPlantedRoutines(String prefetcher) {
    Simulation simulation =
        visitsOfFourPages(
            (random, user) -> {
              int first = 4 * (2 * user + random.nextInt(2));
              return IntStream.range(first, first + 4);
            });
    Counts plain = simulation.counts("lru", 16);
    Counts counts = simulation.counts("lru+" + prefetcher, 16);
    assertThat(plain.hits()).isLessThan(plain.requests() / 5);
    assertThat(counts.hits())
        .as("all but each visit's first page")
        .isGreaterThanOrEqualTo(counts.requests() * 3 / 4);
    assertThat(counts.prefetch().wasted()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "markov",
        "fp-markov",
        "cluster:support=1",
        "cluster:scope=site:support=1",
        "cluster:scope=all:confidence=0"
      })
  void gainsNothingOnRandomPages(String prefetcher) {
    Simulation simulation = visitsOfFourPages((random, user) -> random.ints(4, 0, 160));
    Counts plain = simulation.counts("lru", 16);
    Counts counts = simulation.counts("lru+" + prefetcher, 16);
    assertThat(counts.prefetch().fetched()).isGreaterThan(1_000);
    assertThat((double) (counts.hits() - plain.hits()) / plain.requests()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", "fp-markov", "cluster"})
  void onlyARefreshFindsARoutineThatBeginsAfterTheTrainingPart(String prefetcher) {
    Visits log = new Visits().times(3, "old", "a b").by("other", "a").thenMeasure();
    for (int day = 0; day < 10; day++) {
      log.by("new", "w x y z").by("other", "big" + day + ":4");
    }
    Simulation simulation = log.simulation();
    assertThat(simulation.counts("lru+" + prefetcher, 4).hits()).isZero();
    assertThat(simulation.counts("lru+" + prefetcher + ":refresh=30m", 4).hits())
        .as("three pages a visit, once it has the support")
        .isEqualTo(3L * (prefetcher.equals("markov") ? 9 : 8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"markov", "fp-markov", "cluster"})
  void aLookbackForgetsARoutineThatHasEnded(String prefetcher) {
    Visits log =
        new Visits().times(9, "u", "q old").times(2, "u", "q new").thenMeasure().by("u", "q");
    assertThat(predictions(log, prefetcher + ":refresh=30m", ROOMY)).isEqualTo("old");
    assertThat(predictions(log, prefetcher + ":lookback=90m", ROOMY)).isEqualTo("new");
    assertThat(predictions(log, prefetcher + ":refresh=30m:lookback=150m", ROOMY)).isEqualTo("new");
    assertThat(predictions(log, prefetcher + ":refresh=30m:lookback=30m", ROOMY)).isEmpty();
  }

  private static Simulation visitsOfFourPages(BiFunction<Random, Integer, IntStream> pages) {
    Random random = new Random(1);
    Visits log = new Visits();
    for (int visit = 0; visit < 2_500; visit++) {
      int user = random.nextInt(20);
      log.by(
          "u" + user,
          pages.apply(random, user).mapToObj(page -> "p" + page).collect(Collectors.joining(" ")));
      if (visit == 750) {
        log.thenMeasure();
      }
    }
    return log.simulation();
  }

  /** What a prefetcher names after the first measured request. */
  private static String predictions(Visits log, String prefetcher, long capacity) {
    Simulation simulation = log.simulation();
    CacheDesign design = simulation.design("lru+" + prefetcher);
    List<String> named = new ArrayList<>();
    Function<Cache, CacheDesign.Parts> listening =
        cache -> {
          CacheDesign.Parts parts = design.assembly().apply(cache);
          return new CacheDesign.Parts(
              parts.policy(),
              new Prefetcher() {
                @Override
                public void onRequest(Request request) {
                  parts.prefetcher().onRequest(request);
                }

                @Override
                public void predict(Request request, Round round) {
                  parts
                      .prefetcher()
                      .predict(
                          request, object -> named.add(simulation.models().trace().url(object)));
                }
              });
        };
    simulation.counts(new CacheDesign(prefetcher, false, Expiry.NONE, 1, listening), capacity);
    return String.join(" ", named);
  }
}
