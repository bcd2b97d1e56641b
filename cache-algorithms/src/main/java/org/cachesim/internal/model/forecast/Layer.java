package org.cachesim.internal.model.forecast;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A fully connected layer, trained by RMSProp with weight decay. Predictions use a moving average
 * of the weights, which is steadier than the weights themselves.
 *
 * <p>Each input has its own array of weights, and the biases come last, so that the JIT turns the
 * inner loops into vector instructions without changing the order of any sum.
 */
final class Layer {
  private static final float LEARNING_RATE = 0.003f;
  private static final float WEIGHT_DECAY = 0.25f;
  private static final float SMOOTHING = 4;
  private static final float SQUARES_RATE = 0.002f;
  private static final float AVERAGING_RATE = 0.005f;
  private static final float LEAST_SCALE = 0.01f;

  /** The steps after which weight decay and smoothing have half their strength. */
  private static final float SETTLING_STEPS = 5_000;

  /** Added to each square, so that none decays to the tiny floats on which processors are slow. */
  private static final float TINY = 1e-12f;

  private final int inputs;
  private final float[][] weights;
  private final float[][] averages;
  private final float[][] squares;
  private final float[] gradient;
  private float steps;

  /** A layer whose weights start within this spread of 0. Inputs come in multiples of four. */
  Layer(int inputs, int outputs, float spread, SplittableRandom random) {
    this.inputs = inputs;
    weights = new float[inputs + 1][outputs];
    averages = new float[inputs + 1][outputs];
    squares = new float[inputs + 1][outputs];
    gradient = new float[outputs];
    for (int i = 0; i < inputs; i++) {
      for (int j = 0; j < outputs; j++) {
        weights[i][j] = spread * random.nextInt() * 0x1p-31f;
      }
    }
  }

  /** The outputs by the averaged weights. */
  void predict(float[] in, float[] out) {
    multiply(averages, in, out);
  }

  /** The outputs by the weights under training. */
  void forward(float[] in, float[] out) {
    multiply(weights, in, out);
  }

  /** The share of the outputs' errors that falls on one input. */
  float backward(int input, float[] errors) {
    float[] row = weights[input];
    float sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += row[j] * errors[j];
    }
    return sum;
  }

  /** Takes one step on a batch, a multiple of four long. Each row of inputs ends in a further 1. */
  void learn(float[][] in, float[][] errors) {
    steps++;
    float squaresRate = Math.max(SQUARES_RATE, 1 / steps);
    float averagingRate = Math.max(AVERAGING_RATE, 4 / (steps + 3));
    for (int i = 0; i <= inputs; i++) {
      Arrays.fill(gradient, 0);
      for (int b = 0; b < in.length; b += 4) {
        addFour(errors, b, in[b][i], in[b + 1][i], in[b + 2][i], in[b + 3][i], gradient);
      }
      float kept = i == inputs ? 1 : 1 - LEARNING_RATE * WEIGHT_DECAY * restraint();
      step(i, kept, squaresRate, averagingRate);
    }
  }

  /** Moves the weights of neighbouring outputs, among the first few, towards each other. */
  void smooth(int outputs) {
    float pull = LEARNING_RATE * SMOOTHING * restraint();
    for (int i = 0; i < inputs; i++) {
      float[] row = weights[i];
      for (int j = 1; j < outputs; j++) {
        float shift = pull * (row[j] - row[j - 1]);
        row[j - 1] += shift;
        row[j] -= shift;
      }
    }
  }

  /** Few examples need a firm hand, but with many it would only flatten what they show. */
  private float restraint() {
    return SETTLING_STEPS / (SETTLING_STEPS + steps);
  }

  private void step(int input, float kept, float squaresRate, float averagingRate) {
    float[] weight = weights[input];
    float[] square = squares[input];
    float[] average = averages[input];
    for (int j = 0; j < weight.length; j++) {
      float slope = gradient[j];
      square[j] += squaresRate * (slope * slope + TINY - square[j]);
      float scale = (float) Math.sqrt(square[j]) + LEAST_SCALE;
      weight[j] = kept * weight[j] + TINY - LEARNING_RATE * slope / scale;
      average[j] += averagingRate * (weight[j] - average[j]);
    }
  }

  private void multiply(float[][] matrix, float[] in, float[] out) {
    System.arraycopy(matrix[inputs], 0, out, 0, gradient.length);
    for (int i = 0; i < inputs; i += 4) {
      addFour(matrix, i, in[i], in[i + 1], in[i + 2], in[i + 3], out);
    }
  }

  /** Adds four rows, each times its factor, to a sum. */
  private static void addFour(
      float[][] rows, int first, float a, float b, float c, float d, float[] sum) {
    float[] rowA = rows[first];
    float[] rowB = rows[first + 1];
    float[] rowC = rows[first + 2];
    float[] rowD = rows[first + 3];
    for (int j = 0; j < rowA.length; j++) {
      sum[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
    }
  }
}
