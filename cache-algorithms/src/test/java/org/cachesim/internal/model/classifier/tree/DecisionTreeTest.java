package org.cachesim.internal.model.classifier.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionTreeTest {
  @Test
  void aLeafGivesItsShareAndTheThresholdIsATrainingValue() {
    DecisionTree tree =
        DecisionTree.fit(Samples.table("9x 0.25 +", "3x 0.25 -", "1x 0.75 +", "7x 0.75 -"));
    assertThat(tree.score(new float[] {0.25f})).isEqualTo(Score.of(0.75, true));
    assertThat(tree.score(new float[] {0.26f})).isEqualTo(Score.of(0.125, false));
  }

  /**
   * Of 20+20 rows, the first feature splits off 17+3: gain 0.390, ratio 0.390. The second splits
   * off 11+0: gain 0.351, ratio 0.414. It wins only once a weak third feature has brought the mean
   * gain below its own.
   */
  @Test
  void theBestRatioWinsAmongSplitsOfAtLeastTheMeanGain() {
    assertThat(rootFeature("11x 1 1 +", "6x 1 0 +", "3x 0 0 +", "3x 1 0 -", "17x 0 0 -")).isZero();
    assertThat(
            rootFeature(
                "11x 1 1 1 +",
                "6x 1 0 0 +",
                "3x 0 0 0 +",
                "3x 1 0 0 -",
                "9x 0 0 0 -",
                "8x 0 0 1 -"))
        .isOne();
  }

  @Test
  void aLeafHasAtLeastTwoRows() {
    assertThat(Grower.grow(Samples.table("1x 0 +", "9x 1 -")).size()).isOne();
    assertThat(Grower.grow(Samples.table("2x 0 +", "9x 1 -")).size()).isEqualTo(3);
  }

  /** With no errors the limit p solves (1 - p)^n = 0.25. The last is the exact binomial limit. */
  @ParameterizedTest
  @CsvSource({"0, 1, 0.75", "0, 6, 0.206", "0, 9, 0.143", "1, 16, 0.1596"})
  void errorLimitsAreTheBinomialOnes(int errors, int rows, double limit) {
    assertThat(Pruner.errorLimit(errors, rows))
        .isCloseTo(limit, within(errors == 0 ? 0.0005 : 0.005));
  }

  /** Leaves of 2+1 and 4+5 rows expect 2.04 + 5.49 errors, and one leaf of 6+6 expects 7.61. */
  @Test
  void aSplitThatHardlyHelpsIsPruned() {
    Rows rows = Samples.table("2x 0 +", "1x 0 -", "4x 1 +", "5x 1 -");
    assertThat(Grower.grow(rows).size()).isEqualTo(3);
    assertThat(Pruner.prune(Grower.grow(rows), rows)).isEqualTo(new Node(12, 6, null));
  }

  @Test
  void aBranchThatDoesAllTheWorkIsRaised() {
    Rows rows = Samples.table("2x 0 0 -", "10x 1 0 -", "10x 1 1 +");
    Node leaf = new Node(0, 0, null);
    Node useful = new Node(0, 0, new Node.Branch(1, 0, leaf, leaf));
    assertThat(Pruner.prune(new Node(0, 0, new Node.Branch(0, 0, leaf, useful)), rows))
        .isEqualTo(
            new Node(22, 10, new Node.Branch(1, 0, new Node(12, 0, null), new Node(10, 10, null))));
  }

  @Test
  void learnsAShapeThroughNoise() {
    Rows rows = Samples.rows(10_000, 4, 0.15, 1, Samples::inDisc);
    Confusion confusion =
        Confusion.of(DecisionTree.fit(rows), Samples.rows(2_000, 4, 0, 2, Samples::inDisc));
    assertThat(confusion.ccr()).isGreaterThan(0.95);
  }

  private static int rootFeature(String... table) {
    return Grower.grow(Samples.table(table)).branch().feature();
  }
}
