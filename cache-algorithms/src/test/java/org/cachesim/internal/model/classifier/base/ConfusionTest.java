package org.cachesim.internal.model.classifier.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cachesim.internal.model.classifier.Samples;
import org.junit.jupiter.api.Test;

class ConfusionTest {
  @Test
  void ratesFollowTheirDefinitions() {
    Confusion confusion = new Confusion(9, 1, 18, 12);
    assertThat(confusion.ccr()).isEqualTo(21 / 40.0);
    assertThat(confusion.tpr()).isEqualTo(0.9);
    assertThat(confusion.tnr()).isEqualTo(0.4);
    assertThat(confusion.gmean()).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void aRateWithoutRowsIsNull() {
    Confusion confusion = Confusion.of(new ConstantModel(false), Samples.table("3x 0 +"));
    assertThat(confusion).isEqualTo(new Confusion(0, 3, 0, 0));
    assertThat(confusion.tnr()).isNull();
    assertThat(confusion.gmean()).isNull();
    assertThat(new Confusion(0, 0, 0, 0).ccr()).isNull();
  }

  @Test
  void aScoreKeepsClassAndProbabilityApart() {
    assertThat(Score.isPositive(Score.of(0, true))).isTrue();
    assertThat(Score.isPositive(Score.of(0, false))).isFalse();
    assertThat(Score.probability(Score.of(0.75, false))).isEqualTo(0.75);
  }
}
