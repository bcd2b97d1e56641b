package org.cachesim.internal.model.classifier.mlp;

import java.util.Arrays;
import java.util.Random;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * Trains a {@link Perceptron} on cross-entropy, in small random batches, with Adam's steps (after
 * Kingma and Ba) and a rate that falls to 0.
 */
public final class Backpropagation {
  private static final int HIDDEN_UNITS = 12;
  private static final int BATCH = 32;
  private static final int MOST_STEPS = 15_000;
  private static final int MOST_EPOCHS = 200;
  private static final double FIRST_RATE = 0.03;
  private static final double MEAN_DECAY = 0.9;
  private static final double SQUARE_DECAY = 0.999;
  private static final double TINY = 1e-8;

  private Backpropagation() {}

  public static Perceptron fit(Rows rows, long seed) {
    Random random = new Random(seed);
    double[] weights = new double[Perceptron.weightCount(rows.width(), HIDDEN_UNITS)];
    Arrays.setAll(weights, i -> random.nextDouble() - 0.5);
    Perceptron network = new Perceptron(rows.width(), weights);
    double[] hidden = new double[HIDDEN_UNITS];
    double[] gradient = new double[weights.length];
    double[] means = new double[weights.length];
    double[] squares = new double[weights.length];
    double meanBias = 1;
    double squareBias = 1;
    int steps = Math.min(MOST_STEPS, MOST_EPOCHS * (1 + rows.size() / BATCH));
    for (int step = 0; step < steps; step++) {
      Arrays.fill(gradient, 0);
      for (int i = 0; i < BATCH; i++) {
        int row = random.nextInt(rows.size());
        network.addGradient(rows.row(row), rows.label(row), hidden, gradient);
      }
      meanBias *= MEAN_DECAY;
      squareBias *= SQUARE_DECAY;
      double rate =
          FIRST_RATE * (steps - step) / steps * Math.sqrt(1 - squareBias) / (1 - meanBias);
      for (int i = 0; i < weights.length; i++) {
        means[i] += (1 - MEAN_DECAY) * (gradient[i] - means[i]);
        squares[i] += (1 - SQUARE_DECAY) * (gradient[i] * gradient[i] - squares[i]);
        weights[i] -= rate * means[i] / (Math.sqrt(squares[i]) + TINY);
      }
    }
    return network;
  }
}
