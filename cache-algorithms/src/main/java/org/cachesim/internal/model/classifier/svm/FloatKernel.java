package org.cachesim.internal.model.classifier.svm;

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
  private static final int GROUP = 8;

  private final float[][] features;
  private final float[] coefficients;
  private final float gammaOver16;
  private final double rho;

  FloatKernel(Expansion expansion) {
    // Zeros pad the vectors to whole groups, and the features to whole pairs.
    int length = (expansion.size() + GROUP - 1) / GROUP * GROUP;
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

  /**
   * The values of many rows that lie end to end. The loops now run along the rows, so they are long
   * however few the vectors are. Each row meets the same operations in the same order as alone.
   */
  double[] values(float[] rows, int width, int from, int to) {
    float[][] columns = new float[width + 1][to - from];
    for (int i = from; i < to; i++) {
      for (int f = 0; f < width; f++) {
        columns[f][i - from] = rows[i * width + f];
      }
    }
    float[] terms = new float[to - from];
    float[] groupSums = new float[terms.length];
    double[] values = new double[terms.length];
    for (int vector = 0; vector < coefficients.length; vector++) {
      Arrays.fill(terms, 0);
      for (int f = 0; f < features.length; f += 2) {
        addSquares(terms, columns[f], features[f][vector], columns[f + 1], features[f + 1][vector]);
      }
      expm1(terms, gammaOver16);
      addTerms(groupSums, terms, coefficients[vector]);
      if (vector % GROUP == GROUP - 1) {
        carry(values, groupSums);
      }
    }
    Arrays.setAll(values, i -> values[i] - rho);
    return values;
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
      terms[i] = coefficients[i] / raised(terms[i]);
    }
  }

  private static void addTerms(float[] sums, float[] terms, float coefficient) {
    for (int i = 0; i < terms.length; i++) {
      sums[i] += coefficient / raised(terms[i]);
    }
  }

  /** (v + 1) to the power of 16. */
  private static float raised(float v) {
    float v2 = v * (v + 2);
    float v4 = v2 * (v2 + 2);
    float v8 = v4 * (v4 + 2);
    return v8 * (v8 + 2) + 1;
  }

  /** Adds each group in floats and the groups in doubles, which is fast and loses little. */
  private static double sum(float[] t) {
    double sum = 0;
    for (int i = 0; i < t.length - (GROUP - 1); i += GROUP) {
      sum += t[i] + t[i + 1] + t[i + 2] + t[i + 3] + t[i + 4] + t[i + 5] + t[i + 6] + t[i + 7];
    }
    return sum;
  }

  private static void carry(double[] values, float[] groupSums) {
    for (int i = 0; i < values.length; i++) {
      values[i] += groupSums[i];
    }
    Arrays.fill(groupSums, 0);
  }
}
