package org.cachesim.internal.model.classifier.svm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
    Map<float[], Integer> places = new TreeMap<>(Arrays::compare);
    List<float[]> distinct = new ArrayList<>();
    double[] sums = new double[size()];
    for (int i = 0; i < size(); i++) {
      int place = places.computeIfAbsent(vectors[i], first -> distinct.size());
      if (place == distinct.size()) {
        distinct.add(vectors[i]);
      }
      sums[place] += coefficients[i];
    }
    return new Expansion(
        distinct.toArray(float[][]::new), Arrays.copyOf(sums, distinct.size()), gamma, rho);
  }
}
