package org.cachesim.internal.model.classifier.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Predicate;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;
import org.junit.jupiter.api.Test;

class NaiveBayesTest {
  /**
   * Four rows a side save 8 bits, and the cut costs log2(7) + log2(7) - 2 = 3.61. With one row a
   * side, 2 bits beat 0.81. But 3+1 against 1+3 saves only 1.51 bits, and costs 6.86.
   */
  @Test
  void aCutMustSaveMoreBitsThanItCosts() {
    assertThat(Discretiser.cuts(Samples.table("4x 0.25 -", "4x 0.75 +"), 0)).containsExactly(0.5);
    assertThat(Discretiser.cuts(Samples.table("1x 0 -", "1x 1 +"), 0)).containsExactly(0.5);
    assertThat(Discretiser.cuts(Samples.table("3x 0 -", "1x 0 +", "1x 1 -", "3x 1 +"), 0))
        .isEmpty();
  }

  /** At 3:1 a side, 40 rows save 7.55 bits at a cost of 9.34; 52 rows save 9.81 at one of 9.72. */
  @Test
  void theSameSharesEarnACutOnceThereAreRowsEnough() {
    assertThat(Discretiser.cuts(Samples.table("15x 0 -", "5x 0 +", "5x 1 -", "15x 1 +"), 0))
        .isEmpty();
    assertThat(Discretiser.cuts(Samples.table("21x 0 -", "7x 0 +", "7x 1 -", "21x 1 +"), 0))
        .hasSize(1);
  }

  @Test
  void cutsGoOnInBothPartsButNeverWithinOneClass() {
    Rows rows = Samples.table("20x 1 +", "20x 0.5 -", "20x 0 -", "9x 0.25 +", "9x 0.375 +");
    assertThat(Discretiser.cuts(rows, 0)).containsExactly(0.125, 0.4375, 0.75);
  }

  /**
   * The first two features are cut at 0.5, and the third is constant. With Laplace's 1 added, the
   * priors are 21 and 31 of 52, and the likelihoods are out of 22 and 32.
   */
  @Test
  void probabilitiesFollowAHandWorkedTable() {
    NaiveBayes model =
        NaiveBayes.fit(
            Samples.table(
                "16x 1 1 0 +",
                "2x 1 0 0 +",
                "2x 0 1 0 +",
                "26x 0 0 0 -",
                "3x 0 1 0 -",
                "1x 1 0 0 -"));
    assertScore(model, 1, 1, 21 * (19 / 22.0) * (19 / 22.0), 31 * (2 / 32.0) * (4 / 32.0));
    assertScore(model, 0.5f, 0.6f, 21 * (3 / 22.0) * (19 / 22.0), 31 * (30 / 32.0) * (4 / 32.0));
    assertScore(model, 0, 0, 21 * (3 / 22.0) * (3 / 22.0), 31 * (30 / 32.0) * (28 / 32.0));
  }

  @Test
  void everyIntervalIsFound() {
    for (int stripes = 2; stripes <= 9; stripes++) {
      int count = stripes;
      Predicate<float[]> rule = row -> (int) (row[0] * count) % 2 == 0;
      Rows rows = Samples.rows(4_000, 1, 0, 1, rule);
      assertThat(Confusion.of(NaiveBayes.fit(rows), rows).ccr()).isOne();
    }
  }

  private static void assertScore(NaiveBayes model, float x, float y, double yes, double no) {
    float score = model.score(new float[] {x, y, 0});
    assertThat(Score.probability(score)).isCloseTo(yes / (yes + no), within(1e-6));
    assertThat(Score.isPositive(score)).isEqualTo(yes > no);
  }
}
