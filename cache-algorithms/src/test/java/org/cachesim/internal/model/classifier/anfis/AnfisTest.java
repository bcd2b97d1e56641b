package org.cachesim.internal.model.classifier.anfis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.model.classifier.Samples;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;
import org.junit.jupiter.api.Test;

class AnfisTest {
  @Test
  void fourInputsGiveThePapersNumbersOfParameters() {
    double[][] parameters =
        HybridLearning.fit(Samples.rows(50, 4, 0, 1, Samples::inDisc)).parameters();
    assertThat(parameters[0]).hasSize(24);
    assertThat(parameters[1]).hasSize(80);
  }

  /** At 0.25 the bells are 16/17 and 16/97, so the rules weigh 97 and 17 of 114. */
  @Test
  void theOutputIsTheRulesWeightedMean() {
    Layers layers = new Layers(HybridLearning.firstPremises(1));
    assertThat(layers.output(new float[] {0.25f}, new double[] {2, 1, -4, 0}))
        .isCloseTo((97 * 1.5 + 17 * -1) / 114, within(1e-12));
  }

  @Test
  void theGradientIsTheNumericalOne() {
    Random random = new Random(1);
    double[] premises = HybridLearning.firstPremises(3);
    Arrays.setAll(premises, i -> premises[i] + random.nextDouble() / 5);
    Layers layers = new Layers(premises);
    double[] consequents = random.doubles(layers.consequentCount(), -1, 1).toArray();
    float[] row = {0.3f, 0.8f, 0.55f};
    double[] gradient = new double[premises.length];
    layers.addGradient(row, 1, consequents, gradient);
    for (int i = 0; i < premises.length; i++) {
      premises[i] += 1e-5;
      double above = layers.output(row, consequents) - 1;
      premises[i] -= 2e-5;
      double below = layers.output(row, consequents) - 1;
      premises[i] += 1e-5;
      double slope = (above * above - below * below) / 2 / 2e-5;
      assertThat(gradient[i]).isNotZero().isCloseTo(slope, within(1e-7));
    }
  }

  @Test
  void leastSquaresAloneFitsAPlane() {
    assertThat(error(1, row -> 0.2 + 0.5 * row[0] - 0.1 * row[1])).isLessThan(1e-5);
  }

  @Test
  void movingTheBellsFitsABendThatLeastSquaresAloneCannot() {
    ToDoubleFunction<float[]> ramp = row -> Math.max(0, row[0] - 0.75) * 4 * row[1];
    assertThat(error(30, ramp)).isLessThan(0.01).isLessThan(error(1, ramp) / 2);
  }

  /** The root mean square error on new rows. */
  private static double error(int epochs, ToDoubleFunction<float[]> function) {
    Rows rows = Samples.rows(1_000, 2, 0, 1, row -> true);
    double[] targets =
        IntStream.range(0, 1_000).mapToDouble(i -> function.applyAsDouble(rows.row(i))).toArray();
    Classifier classifier = new HybridLearning(rows, targets).run(epochs).classifier();
    Rows others = Samples.rows(1_000, 2, 0, 2, row -> true);
    return Math.sqrt(
        IntStream.range(0, 1_000)
            .mapToObj(others::row)
            .mapToDouble(
                row -> Score.probability(classifier.score(row)) - function.applyAsDouble(row))
            .map(miss -> miss * miss)
            .average()
            .orElseThrow());
  }
}
