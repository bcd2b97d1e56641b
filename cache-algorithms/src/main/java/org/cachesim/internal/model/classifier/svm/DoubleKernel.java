package org.cachesim.internal.model.classifier.svm;

import java.util.Arrays;

/**
 * {@link FloatKernel}'s method in doubles, with a longer polynomial and six doublings. A large C
 * needs it: its terms are huge and nearly cancel.
 */
final class DoubleKernel {
  private static final int LANES = 4;

  private final double[][] features;
  private final double[] coefficients;
  private final double gammaOver64;
  private final double rho;

  DoubleKernel(Expansion expansion) {
    int length = (expansion.size() + LANES - 1) / LANES * LANES;
    features = new double[(expansion.width() + 1) / 2 * 2][length];
    coefficients = Arrays.copyOf(expansion.coefficients, length);
    for (int i = 0; i < expansion.size(); i++) {
      for (int f = 0; f < expansion.width(); f++) {
        features[f][i] = expansion.vectors[i][f];
      }
    }
    gammaOver64 = expansion.gamma / 64;
    rho = expansion.rho;
  }

  Decision decision() {
    double[] terms = new double[coefficients.length];
    return row -> value(row, terms);
  }

  private double value(float[] row, double[] terms) {
    Arrays.fill(terms, 0);
    for (int f = 0; f < features.length; f += 2) {
      addSquares(terms, features[f], row[f], features[f + 1], f + 1 < row.length ? row[f + 1] : 0);
    }
    expm1(terms, gammaOver64);
    raiseAndDivide(terms, coefficients);
    return sum(terms) - rho;
  }

  private static void addSquares(double[] terms, double[] xs, double x, double[] ys, double y) {
    for (int i = 0; i < terms.length; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      terms[i] += dx * dx + dy * dy;
    }
  }

  private static void expm1(double[] terms, double factor) {
    for (int i = 0; i < terms.length; i++) {
      double s = terms[i] * factor;
      double tail = 1.0 / 24 + s * (1.0 / 120 + s * (1.0 / 720));
      terms[i] = s * (1 + s * (1.0 / 2 + s * (1.0 / 6 + s * tail)));
    }
  }

  private static void raiseAndDivide(double[] terms, double[] coefficients) {
    for (int i = 0; i < terms.length; i++) {
      double v = terms[i];
      v *= v + 2;
      v *= v + 2;
      v *= v + 2;
      v *= v + 2;
      v *= v + 2;
      v *= v + 2;
      terms[i] = coefficients[i] / (v + 1);
    }
  }

  private static double sum(double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length - (LANES - 1); i += LANES) {
      sum += (terms[i] + terms[i + 1]) + (terms[i + 2] + terms[i + 3]);
    }
    return sum;
  }
}
