package org.cachesim.internal.learn.svm;

import java.util.Arrays;

/**
 * The decision function in floats, with one array for each feature of the support vectors.
 *
 * <p>Each step is a short loop of plain arithmetic, since only those does Java 17's JIT turn into
 * vector instructions. That rules out a library's exp. Instead a Taylor polynomial gives v =
 * exp(t/16) - 1, four rounds of v * (v + 2) double the exponent back without losing small values,
 * and a division gives exp(-t). A large t overflows to infinity, which rightly gives 0.
 */
final class FloatKernel {
  private static final int LANES = 8;

  private final float[][] features;
  private final float[] coefficients;
  private final float gammaOver16;
  private final double rho;

  FloatKernel(Expansion expansion) {
    // Zeros pad the vectors to whole groups, and the features to whole pairs.
    int length = (expansion.size() + LANES - 1) / LANES * LANES;
    features = new float[(expansion.width() + 1) / 2 * 2][length];
    coefficients = new float[length];
    for (int i = 0; i < expansion.size(); i++) {
      coefficients[i] = (float) expansion.coefficients[i];
      for (int f = 0; f < expansion.width(); f++) {
        features[f][i] = expansion.vectors[i][f];
      }
    }
    gammaOver16 = (float) (expansion.gamma / 16);
    rho = expansion.rho;
  }

  Decision decision() {
    float[] terms = new float[coefficients.length];
    return row -> value(row, terms);
  }

  private double value(float[] row, float[] terms) {
    Arrays.fill(terms, 0);
    for (int f = 0; f < features.length; f += 2) {
      addSquares(terms, features[f], row[f], features[f + 1], f + 1 < row.length ? row[f + 1] : 0);
    }
    expm1(terms, gammaOver16);
    raiseAndDivide(terms, coefficients);
    return sum(terms) - rho;
  }

  private static void addSquares(float[] terms, float[] xs, float x, float[] ys, float y) {
    for (int i = 0; i < terms.length; i++) {
      float dx = xs[i] - x;
      float dy = ys[i] - y;
      terms[i] += dx * dx + dy * dy;
    }
  }

  private static void expm1(float[] terms, float factor) {
    for (int i = 0; i < terms.length; i++) {
      float s = terms[i] * factor;
      terms[i] = s * (1 + s * (1f / 2 + s * (1f / 6 + s * (1f / 24 + s * (1f / 120)))));
    }
  }

  private static void raiseAndDivide(float[] terms, float[] coefficients) {
    for (int i = 0; i < terms.length; i++) {
      float v = terms[i];
      v *= v + 2;
      v *= v + 2;
      v *= v + 2;
      v *= v + 2;
      terms[i] = coefficients[i] / (v + 1);
    }
  }

  /** The JIT may not reorder a sum, so this one is written as a tree of independent additions. */
  private static double sum(float[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length - (LANES - 1); i += LANES) {
      float low = (terms[i] + terms[i + 1]) + (terms[i + 2] + terms[i + 3]);
      float high = (terms[i + 4] + terms[i + 5]) + (terms[i + 6] + terms[i + 7]);
      sum += low + high;
    }
    return sum;
  }
}
