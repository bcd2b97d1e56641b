package org.cachesim.internal.model.usage.ngram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.testing.Visits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class NgramRulesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void predictsAsASearchOfAllVisitsDoes(int order) {
    Random random = new Random(order);
    List<String> visits = new ArrayList<>();
    Visits log = new Visits();
    for (int i = 0; i < 120; i++) {
      // Measured visits also have a page that is new.
      String visit =
          random
              .ints(1 + random.nextInt(12), 'a', i < 60 ? 'e' : 'f')
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      visits.add(visit);
      log.by("u" + random.nextInt(5), visit.replaceAll("[a-z]", "$0 x.gif ").strip());
      if (i == 59) {
        log.thenMeasure();
      }
    }
    Models models = log.models();
    NgramRules rules = models.get(new NgramMining(order, VisitRule.IDLE));
    Forecast forecast = rules.start();
    long request = 0;
    for (String visit : visits) {
      for (int seen = 1; seen <= visit.length(); seen++) {
        int row = forecast.after(request++);
        assertThat(predictions(models, rules, row))
            .isEqualTo(search(visits.subList(0, 60), visit.substring(0, seen), order));
        assertThat(forecast.after(request++)).as("after an image").isEqualTo(row);
      }
    }
  }

  private static Map<String, Float> predictions(Models models, NgramRules rules, int row) {
    Map<String, Float> next = new HashMap<>();
    Rankings successors = rules.successors();
    if (row != Forecast.NOTHING) {
      for (int entry = successors.start(row); entry < successors.end(row); entry++) {
        next.put(models.trace().url(successors.item(entry)), successors.weight(entry));
      }
    }
    return next;
  }

  private static Map<String, Float> search(List<String> training, String past, int order) {
    Map<String, Float> next = new HashMap<>();
    for (int length = Math.min(order, past.length()); length > 0 && next.isEmpty(); length--) {
      String context = past.substring(past.length() - length);
      for (String page : List.of("a", "b", "c", "d")) {
        if (occurrences(training, context + page) >= 2) {
          next.put(
              page,
              (float) (occurrences(training, context + page) / occurrences(training, context)));
        }
      }
    }
    return next;
  }

  private static double occurrences(List<String> visits, String run) {
    return (double)
        visits.stream()
            .mapToLong(
                visit ->
                    IntStream.range(0, visit.length())
                        .filter(at -> visit.startsWith(run, at))
                        .count())
            .sum();
  }
}
