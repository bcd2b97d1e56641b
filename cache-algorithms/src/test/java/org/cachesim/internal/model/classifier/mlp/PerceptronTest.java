package org.cachesim.internal.model.classifier.mlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.base.Confusion;
import org.cachesim.internal.model.classifier.base.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PerceptronTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theGradientIsTheNumericalOne(boolean label) {
    double[] weights = new Random(1).doubles(Perceptron.weightCount(3, 5), -1, 1).toArray();
    Perceptron network = new Perceptron(3, weights);
    float[] row = {0.1f, 0.9f, 0.4f};
    double[] gradient = new double[weights.length];
    network.addGradient(row, label, new double[5], gradient);
    for (int i = 0; i < weights.length; i++) {
      weights[i] += 1e-5;
      double above = loss(network, row, label);
      weights[i] -= 2e-5;
      double below = loss(network, row, label);
      weights[i] += 1e-5;
      assertThat(gradient[i]).isNotZero().isCloseTo((above - below) / 2e-5, within(1e-7));
    }
  }

  @Test
  void learnsExclusiveOrWithItsProbabilities() {
    Rows rows =
        Samples.table(
            "90x 0 1 +", "10x 0 1 -", "100x 1 0 +", "100x 0 0 -", "30x 1 1 +", "70x 1 1 -");
    Perceptron network = Backpropagation.fit(rows, 1);
    assertThat(network.probability(new float[] {0, 1})).isCloseTo(0.9, within(0.03));
    assertThat(network.probability(new float[] {1, 0})).isGreaterThan(0.97);
    assertThat(network.probability(new float[] {0, 0})).isLessThan(0.03);
    assertThat(network.probability(new float[] {1, 1})).isCloseTo(0.3, within(0.03));
  }

  @Test
  void learnsADisc() {
    Perceptron network = Backpropagation.fit(Samples.rows(1_000, 3, 0, 1, Samples::inDisc), 1);
    assertThat(Confusion.of(network, Samples.rows(1_000, 3, 0, 2, Samples::inDisc)).ccr())
        .isGreaterThan(0.97);
  }

  private static double loss(Perceptron network, float[] row, boolean label) {
    return -StrictMath.log(label ? network.probability(row) : 1 - network.probability(row));
  }
}
