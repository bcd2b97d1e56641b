package org.cachesim.internal.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.output.Statement;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.trace.Skipped;
import org.cachesim.internal.trace.TraceSummary;
import org.junit.jupiter.api.Test;

class AnswerTest {
  private static final long FOOTPRINT = 1 << 20;

  /** Each policy is its name, then its hits in 100 requests at 1 KB, 4 KB, 16 KB and so on. */
  private static Map<String, String> answer(long footprint, Observed observed, String... policies) {
    List<Curve> curves = Stream.of(policies).map(AnswerTest::curve).toList();
    List<Bound> bounds =
        curves.get(0).cells().stream().map(cell -> new Bound(cell.cacheBytes(), 0.8, 0.8)).toList();
    TraceSummary summary =
        new TraceSummary(
            "plain", "", "", 100, 10, 1, 100, footprint, Skipped.NONE, List.of(), List.of());
    return Answer.of(
            new Comparison(curves, bounds),
            new TraceFacts(summary, 0, observed, bounds, null, null, null))
        .stream()
        .collect(Collectors.toMap(Statement::topic, one -> one.headline() + " " + one.detail()));
  }

  private static Map<String, String> answer(String... policies) {
    return answer(FOOTPRINT, null, policies);
  }

  private static Curve curve(String text) {
    String[] words = text.split(" ", -1);
    Counts.Prefetch prefetch = words[0].contains("+") ? new Counts.Prefetch(0, 0, 0, 0, 50) : null;
    List<CellResult> cells = new ArrayList<>();
    for (int i = 1; i < words.length; i++) {
      long hits = Long.parseLong(words[i]);
      Counts counts = new Counts(100, hits, 100, hits, 100 - hits, 0, 0, 0, prefetch);
      cells.add(
          new CellResult(
              words[0],
              "",
              256L << (2 * i),
              words[0].equals("belady"),
              false,
              0,
              new Replay(counts, List.of()),
              List.of(),
              null));
    }
    return new Curve(cells);
  }

  private static String size(String... policies) {
    return answer(policies).get("Size, for hits");
  }

  @Test
  void namesTheBestOnAverageAndWhereItIsNot() {
    assertThat(answer("lru 10 30", "a 30 50", "b 35 40"))
        .containsEntry(
            "Hits",
            "a has the best hit ratio. It reaches 40.00% on average over the 2 cache sizes, against 20.00% for lru, and is at 50.0% of the upper bound. At 1 KB, b is ahead.")
        .doesNotContainKeys("Latency", "Real cache", "Ideal");
  }

  @Test
  void onePolicyIsNotCalledTheBest() {
    assertThat(answer("lru 40"))
        .containsOnlyKeys("Hits", "Bytes")
        .containsEntry(
            "Hits",
            "lru has a hit ratio of 40.00%. That is at 1 KB, and is 50.0% of the upper bound.");
  }

  @Test
  void tiesAreCalledTies() {
    assertThat(answer("lru 10 20", "a 15 15").get("Hits"))
        .startsWith("lru and a tie in hit ratio. Each reaches 15.00%");
    assertThat(answer("a 20", "b 20", "c 10").get("Hits"))
        .startsWith("a and b tie for the best hit ratio.")
        .contains("against 10.00% for c");
    assertThat(answer("a 0", "b 0", "c 0", "d 0", "e 0").get("Hits"))
        .startsWith("a, b, c and 2 more tie in");
  }

  @Test
  void anIdealPolicyIsNeverTheBest() {
    assertThat(answer("belady 70", "lru 10", "a 20").get("Hits")).startsWith("a has the best");
    assertThat(answer("belady 70")).containsOnlyKeys("Ideal");
  }

  @Test
  void prefetchersStandApartWithTheirTraffic() {
    assertThat(answer("lru 10", "a 20", "lru+p 30").get("Hits"))
        .startsWith("a has the best hit ratio without prefetching.")
        .endsWith(
            "With prefetching, lru+p reaches 30.00%, at a traffic ratio of 1.20 against 0.80 for a.");
    assertThat(answer("lru 10", "lru+p 10").get("Hits")).endsWith("No prefetcher does better.");
    assertThat(answer("a+p 30", "b+p 20").get("Hits"))
        .isEqualTo(
            "a+p has the best hit ratio. It reaches 30.00% (traffic 1.20) at 1 KB, against 20.00% (traffic 1.30) for b+p.");
    assertThat(size("lru 10 20", "lru+p 30 40")).isNull();
  }

  @Test
  void theSavingNamesOnlySizesThatWereReplayed() {
    assertThat(size("lru 10 20 30", "a 20 40 50"))
        .isEqualTo(
            "a matches lru's hit ratio with a cache at least 75% smaller. lru reaches 30.00% with 16 KB. a has 40.00% with 4 KB.");
    assertThat(size("lru 10 20 30", "a 20 29 50")).startsWith("These sizes show no smaller cache");
    assertThat(size("lru 10 20 30", "a 20 30 50"))
        .contains("at least 75% smaller", "a has 30.00% with 4 KB.");
    assertThat(size("lru 10 20", "a 25 30"))
        .contains("at least 75% smaller", "the smallest size measured");
  }

  @Test
  void noSavingIsClaimedWhereTheSizesShowNone() {
    assertThat(size("lru 10", "a 20")).isNull();
    assertThat(size("a 10 20", "b 20 30")).isNull();
    assertThat(size("lru 20 30", "a 10 20")).isNull();
    assertThat(size("lru 10 40", "a 30 39")).startsWith("These sizes show no smaller cache");
    assertThat(size("lru 10 40", "a 30 40")).startsWith("These sizes show no smaller cache");
  }

  @Test
  void roomThatLruCannotUseIsNotSaved() {
    assertThat(size("lru 10 40 40", "a 30 40 40")).startsWith("These sizes show no smaller cache");
    assertThat(answer(5000, null, "lru 10 30 40", "a 30 40 40").get("Size, for hits"))
        .contains("at least 75% smaller", "lru reaches 30.00% with 4 KB");
  }

  @Test
  void saysWhatTheRealCacheLogged() {
    assertThat(answer(FOOTPRINT, new Observed(60, 15, 30, 0.5), "lru 10").get("Real cache"))
        .isEqualTo(
            "The real cache logged a hit ratio of 25.00%. Its byte hit ratio was 50.00%. Both are over the 60 of the 100 measured requests that it marked.");
    assertThat(answer(FOOTPRINT, new Observed(100, 0, 30, 0), "lru 10"))
        .doesNotContainKey("Real cache");
  }
}
