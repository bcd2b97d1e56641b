package org.cachesim.internal.model.usage.topic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class PlsaTest {
  private static final List<String> TOPICS = List.of("a", "b", "c");

  @Test
  void theLogLikelihoodOfPlainPlsaNeverFalls() {
    Models models = randomViews(40, 25);
    models.get(new TopicMining(5, false));
    TopicMining.Found found = Visits.finding(models, TopicMining.Found.class);
    assertThat(found.logLikelihood()).hasSizeGreaterThan(20).isSorted().doesNotHaveDuplicates();
    assertThat(found.settled()).isTrue();
    assertThat(found.section()).isEqualTo("plsa");
  }

  @Test
  void aStepIsThatOfThePapersEquations() {
    ViewCounts counts = counts(randomViews(7, 6));
    double[][] n = dense(counts);
    Plsa plsa = new Plsa(counts, 3, false, 1, Simulation.workspace());
    double[][] byUser = new double[7][3];
    double[][] byPage = new double[6][3];
    double[] byTopic = new double[3];
    for (int user = 0; user < 7; user++) {
      for (int page = 0; page < 6; page++) {
        for (int topic = 0; topic < 3; topic++) {
          double posterior =
              plsa.topicGivenUser().get(user, topic)
                  * plsa.pageGivenTopic().get(page, topic)
                  / plsa.topicGivenUser().dot(user, plsa.pageGivenTopic(), page);
          byUser[user][topic] += n[user][page] * posterior / Arrays.stream(n[user]).sum();
          byPage[page][topic] += n[user][page] * posterior;
          byTopic[topic] += n[user][page] * posterior;
        }
      }
    }
    double reported = plsa.step();
    double logLikelihood = 0;
    for (int user = 0; user < 7; user++) {
      for (int page = 0; page < 6; page++) {
        double chance = 0;
        for (int topic = 0; topic < 3; topic++) {
          assertThat(plsa.topicGivenUser().get(user, topic))
              .isCloseTo(byUser[user][topic], within(1e-12));
          chance += byUser[user][topic] * byPage[page][topic] / byTopic[topic];
        }
        logLikelihood += n[user][page] * StrictMath.log(chance);
      }
    }
    assertThat(reported).isCloseTo(logLikelihood, within(1e-9));
  }

  @Test
  void theFactoredSimilarityStepEqualsTheDenseFormula() {
    ViewCounts counts = counts(randomViews(7, 12));
    double[][] n = dense(counts);
    Plsa plain = new Plsa(counts, 3, false, 1, Simulation.workspace());
    Plsa improved = new Plsa(counts, 3, true, 1, Simulation.workspace());
    plain.step();
    improved.step();
    for (int user = 0; user < 7; user++) {
      double[] mine = n[user];
      double[] cosines =
          Arrays.stream(n)
              .mapToDouble(
                  other -> dot(mine, other) / StrictMath.sqrt(dot(mine, mine) * dot(other, other)))
              .toArray();
      for (int topic = 0; topic < 3; topic++) {
        double average = 0;
        for (int other = 0; other < 7; other++) {
          average +=
              cosines[other]
                  / Arrays.stream(cosines).sum()
                  * plain.topicGivenUser().get(other, topic);
        }
        assertThat(improved.topicGivenUser().get(user, topic)).isCloseTo(average, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recoversPlantedTopicsAndFoldsNewUsersIn(boolean bySimilarity) {
    Random random = new Random(1);
    Visits log = new Visits();
    for (int user = 0; user < 60; user++) {
      String topic = TOPICS.get(user % 3);
      log.by(
          "u" + user,
          random.ints(12, 0, 8).mapToObj(page -> topic + page).collect(Collectors.joining(" ")));
    }
    Models models =
        log.thenMeasure()
            .by("new", "unknown b1 x.gif c1 c2")
            .by("new", "x.gif a1")
            .by("u0", "x.gif c1")
            .models();
    Interests interests = models.get(new TopicMining(3, bySimilarity));
    Rankings top = interests.topPages(8);
    List<String> names = new ArrayList<>();
    for (int topic = 0; topic < 3; topic++) {
      names.add(
          IntStream.range(top.start(topic), top.end(topic))
              .mapToObj(entry -> models.trace().url(top.item(entry)).substring(0, 1))
              .distinct()
              .collect(Collectors.joining()));
    }
    assertThat(names).containsExactlyInAnyOrderElementsOf(TOPICS);
    Forecast forecast = new TopicForecast(models.trace(), interests, VisitRule.IDLE);
    StringBuilder followed = new StringBuilder();
    for (long request = 0; request < models.trace().requests(); request++) {
      int topic = forecast.after(request);
      followed.append(topic == Forecast.NOTHING ? "-" : names.get(topic));
    }
    assertThat(followed.toString()).matches("(a{12}b{12}c{12}){20}" + "-bb[bc]c" + "-a" + "aa");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anyNumberOfThreadsGivesTheSameBits(boolean bySimilarity) {
    Models models = randomViews(3_000, 500);
    ViewCounts counts = counts(models);
    assertThat(counts.cells()).as("several blocks").isGreaterThan(20_000);
    List<Double> ends = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      Plsa plsa =
          new Plsa(
              counts,
              5,
              bySimilarity,
              1,
              new Workspace(models.workspace().directory(), new Workers(threads), Journal.SILENT));
      plsa.step();
      ends.add(plsa.step());
    }
    assertThat(ends.get(1)).isEqualTo(ends.get(0));
  }

  private static Models randomViews(int users, int pages) {
    Random random = new Random(1);
    Visits log = new Visits();
    for (int user = 0; user < users; user++) {
      log.by(
          "u" + user,
          random
              .ints(3 + random.nextInt(12), 0, pages)
              .mapToObj(page -> "p" + page)
              .collect(Collectors.joining(" ")));
    }
    return log.models();
  }

  private static ViewCounts counts(Models models) {
    ViewCounts counts = new ViewCounts(Usage.of(models), models.workspace().scratch());
    double[][] expected = new double[counts.rows()][counts.columns()];
    for (long request = 0; request < models.trace().requests(); request++) {
      expected[models.trace().user(request)][models.trace().object(request)]++;
    }
    assertThat(dense(counts)).isDeepEqualTo(expected);
    return counts;
  }

  private static double[][] dense(ViewCounts counts) {
    double[][] n = new double[counts.rows()][counts.columns()];
    for (int user = 0; user < counts.rows(); user++) {
      for (long cell = counts.start(user); cell < counts.end(user); cell++) {
        n[user][counts.column(cell)] = counts.count(cell);
      }
    }
    return n;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
