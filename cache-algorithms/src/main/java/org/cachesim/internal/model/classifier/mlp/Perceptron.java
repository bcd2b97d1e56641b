package org.cachesim.internal.model.classifier.mlp;

import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Elementary;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Score;

/** A network with one hidden layer of tanh units and a sigmoid output. */
public final class Perceptron implements Model, Classifier {
  private final int inputs;

  /** For each hidden unit its input weights, bias and output weight; last, the output's bias. */
  private final double[] weights;

  /** Works on the array itself, so that training can move the weights. */
  Perceptron(int inputs, double[] weights) {
    this.inputs = inputs;
    this.weights = weights;
  }

  static int weightCount(int inputs, int hiddenUnits) {
    return hiddenUnits * (inputs + 2) + 1;
  }

  /** The model that gave these {@link #parameters}. */
  public static Perceptron restore(double[][] parameters) {
    return new Perceptron((int) parameters[0][0], parameters[1]);
  }

  /** The number of inputs; the weights. */
  @Override
  public double[][] parameters() {
    return new double[][] {{inputs}, weights.clone()};
  }

  @Override
  public Classifier classifier() {
    return this;
  }

  @Override
  public float score(float[] row) {
    return Score.of(probability(row));
  }

  double probability(float[] row) {
    double sum = weights[weights.length - 1];
    for (int at = 0; at < weights.length - 1; at += inputs + 2) {
      sum += weights[at + inputs + 1] * activation(at, row);
    }
    return Elementary.sigmoid(sum);
  }

  /** Adds the gradient of one row's cross-entropy, using {@code hidden} as room for the units. */
  void addGradient(float[] row, boolean label, double[] hidden, double[] gradient) {
    double sum = weights[weights.length - 1];
    for (int unit = 0, at = 0; unit < hidden.length; unit++, at += inputs + 2) {
      hidden[unit] = activation(at, row);
      sum += weights[at + inputs + 1] * hidden[unit];
    }
    double error = Elementary.sigmoid(sum) - (label ? 1 : 0);
    gradient[weights.length - 1] += error;
    for (int unit = 0, at = 0; unit < hidden.length; unit++, at += inputs + 2) {
      double back = error * weights[at + inputs + 1] * (1 - hidden[unit] * hidden[unit]);
      for (int i = 0; i < inputs; i++) {
        gradient[at + i] += back * centred(row[i]);
      }
      gradient[at + inputs] += back;
      gradient[at + inputs + 1] += error * hidden[unit];
    }
  }

  private double activation(int at, float[] row) {
    double sum = weights[at + inputs];
    for (int i = 0; i < inputs; i++) {
      sum += weights[at + i] * centred(row[i]);
    }
    return 2 * Elementary.sigmoid(2 * sum) - 1;
  }

  /** Inputs around 0 train faster. */
  private static double centred(float input) {
    return 2.0 * input - 1;
  }
}
