package org.cachesim.internal.model.usage.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.Simulation;
import org.cachesim.testing.Visits;
import org.junit.jupiter.api.Test;

final class FpGrowthTest {
  private static final int ITEMS = 9;

  @Test
  void equalsBruteForceOnRandomVisits() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int[] visits = random.ints(random.nextInt(30), 0, 1 << ITEMS).toArray();
      int support = 1 + random.nextInt(5);
      int length = 2 + random.nextInt(ITEMS - 1);
      FpTree tree = new FpTree();
      for (int visit : visits) {
        tree.add(items(visit).toArray(), Integer.bitCount(visit), 1);
      }
      Map<Integer, Long> found = new HashMap<>();
      FpGrowth.Sink sink =
          (items, size, count) ->
              assertThat(
                      found.put(Arrays.stream(items, 0, size).map(item -> 1 << item).sum(), count))
                  .isNull();
      new FpGrowth(ITEMS, support, length, sink).mine(tree);
      assertThat(found).isEqualTo(bruteForce(visits, support, length));
    }
  }

  @Test
  void theReportedSetsAreThoseOfTheVisits() {
    Random random = new Random(2);
    int[] visits = random.ints(40, 1, 1 << ITEMS).toArray();
    Visits log = new Visits();
    for (int visit : visits) {
      String pages = items(visit).mapToObj(item -> "p" + item).collect(Collectors.joining(" "));
      log.by("u" + random.nextInt(3), pages + " " + pages);
    }
    Models models = log.models();
    models.get(new FrequentSets(5, 4));
    Set<Integer> expected = bruteForce(visits, 5, 4).keySet();
    assertThat(Visits.finding(models, FrequentSets.Found.class).setsBySize())
        .doesNotContain(0L)
        .isEqualTo(
            IntStream.rangeClosed(1, 4)
                .mapToObj(
                    size -> expected.stream().filter(set -> Integer.bitCount(set) == size).count())
                .toList());
  }

  @Test
  void cuttingALongVisitLosesNoStep() {
    Models models = new Visits().times(2, "u", path(175)).models();
    assertThat(models.get(new SuccessorMining(new FrequentSets(2, 2))).size()).isEqualTo(174);
  }

  @Test
  void refusesToCountSetsWithoutEnd() {
    Simulation simulation = new Visits().times(2, "u", path(45)).simulation();
    assertThatThrownBy(() -> simulation.design("lru+fp-markov:length=7"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "lru+fp-markov:length=7", "limit of 10,000,000", "Raise support or lower length");
  }

  private static String path(int pages) {
    return IntStream.range(0, pages).mapToObj(page -> "p" + page).collect(Collectors.joining(" "));
  }

  private static IntStream items(int set) {
    return IntStream.range(0, ITEMS).filter(item -> (set & (1 << item)) != 0);
  }

  private static Map<Integer, Long> bruteForce(int[] visits, int support, int length) {
    Map<Integer, Long> frequent = new HashMap<>();
    for (int set : IntStream.range(1, 1 << ITEMS).toArray()) {
      long count = Arrays.stream(visits).filter(visit -> (visit & set) == set).count();
      if (count >= support && Integer.bitCount(set) <= length) {
        frequent.put(set, count);
      }
    }
    return frequent;
  }
}
