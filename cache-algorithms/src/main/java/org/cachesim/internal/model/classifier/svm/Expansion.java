package org.cachesim.internal.model.classifier.svm;

import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** An SVM's decision function: the sum of coefficient * exp(-gamma * distance^2), less rho. */
final class Expansion {
  final float[][] vectors;
  final double[] coefficients;
  final double gamma;
  final double rho;

  Expansion(float[][] vectors, double[] coefficients, double gamma, double rho) {
    this.vectors = vectors;
    this.coefficients = coefficients;
    this.gamma = gamma;
    this.rho = rho;
  }

  int size() {
    return vectors.length;
  }

  int width() {
    return vectors.length == 0 ? 0 : vectors[0].length;
  }

  /** The same function with equal vectors joined: logs repeat rows, and LIBSVM keeps each copy. */
  Expansion merged() {
    Map<FloatBuffer, Double> sums = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      sums.merge(FloatBuffer.wrap(vectors[i]), coefficients[i], Double::sum);
    }
    return new Expansion(
        sums.keySet().stream().map(FloatBuffer::array).toArray(float[][]::new),
        sums.values().stream().mapToDouble(Double::doubleValue).toArray(),
        gamma,
        rho);
  }
}
