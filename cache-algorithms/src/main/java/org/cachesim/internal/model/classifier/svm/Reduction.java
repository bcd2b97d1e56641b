package org.cachesim.internal.model.classifier.svm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.model.classifier.base.Elementary;

/**
 * Rewrites a decision function over fewer of its support vectors: a reduced set, after Burges,
 * "Simplified Support Vector Decision Rules". In a handful of dimensions most of their kernels are
 * almost combinations of the others.
 *
 * <p>It projects the function onto a growing set of vectors by a pivoted Cholesky factorisation,
 * always adding the one where the error is largest. The norm of what is left, in the kernel's own
 * space, bounds the error at every possible row, since each row's kernel has norm 1.
 */
final class Reduction {
  private static final int MOST_CELLS = 4_000_000;

  /** A vector this close to the span of the chosen ones would add only rounding error. */
  private static final double LEAST_NOVELTY = 1e-13;

  private final Expansion full;

  /** At each vector, the part of the function that the chosen ones do not account for. */
  private final double[] residuals;

  /** Each vector's squared distance from the span of the chosen ones. */
  private final double[] novelty;

  private final List<Step> steps = new ArrayList<>();
  private double squaredError;

  /** A chosen vector, the unit function that it adds at all the vectors, and how much of that. */
  private static final class Step {
    final int vector;
    final double[] basis;
    final double weight;

    Step(int vector, double[] basis, double weight) {
      this.vector = vector;
      this.basis = basis;
      this.weight = weight;
    }
  }

  private Reduction(Expansion full) {
    this.full = full;
    residuals = new double[full.size()];
    novelty = new double[full.size()];
    Arrays.fill(novelty, 1);
    for (int i = 0; i < full.size(); i++) {
      residuals[i] += full.coefficients[i];
      for (int j = 0; j < i; j++) {
        double kernel = kernel(i, j);
        residuals[i] += full.coefficients[j] * kernel;
        residuals[j] += full.coefficients[i] * kernel;
      }
    }
    for (int i = 0; i < full.size(); i++) {
      squaredError += full.coefficients[i] * residuals[i];
    }
  }

  /** A function within the tolerance of this one, if half of the vectors or fewer will do. */
  static Optional<Expansion> of(Expansion full, double tolerance) {
    Reduction reduction = new Reduction(full);
    int most = Math.min(full.size() / 2, MOST_CELLS / Math.max(1, full.size()));
    while (reduction.squaredError > tolerance * tolerance) {
      int next = reduction.worst();
      if (next < 0 || reduction.steps.size() == most) {
        return Optional.empty();
      }
      reduction.add(next);
    }
    return Optional.of(reduction.expansion());
  }

  private int worst() {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < residuals.length; i++) {
      double error = Math.abs(residuals[i]);
      if (novelty[i] > LEAST_NOVELTY && error > largest) {
        largest = error;
        worst = i;
      }
    }
    return worst;
  }

  private void add(int vector) {
    double[] basis = new double[full.size()];
    Arrays.setAll(basis, i -> kernel(vector, i));
    int next = 0;
    for (; next + 2 < steps.size(); next += 3) {
      subtract(
          basis,
          vector,
          steps.get(next).basis,
          steps.get(next + 1).basis,
          steps.get(next + 2).basis);
    }
    for (Step step : steps.subList(next, steps.size())) {
      subtract(basis, step.basis[vector], step.basis);
    }
    double length = Math.sqrt(novelty[vector]);
    for (int i = 0; i < basis.length; i++) {
      basis[i] /= length;
      novelty[i] -= basis[i] * basis[i];
    }
    novelty[vector] = 0;
    double weight = residuals[vector] / length;
    subtract(residuals, weight, basis);
    squaredError -= weight * weight;
    steps.add(new Step(vector, basis, weight));
  }

  /** Turns the weights of the unit functions into coefficients, by back substitution. */
  private Expansion expansion() {
    double[] coefficients = new double[steps.size()];
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      double rest = step.weight;
      for (int j = i + 1; j < steps.size(); j++) {
        rest -= step.basis[steps.get(j).vector] * coefficients[j];
      }
      coefficients[i] = rest / step.basis[step.vector];
    }
    float[][] vectors =
        steps.stream().map(step -> full.vectors[step.vector]).toArray(float[][]::new);
    return new Expansion(vectors, coefficients, full.gamma, full.rho);
  }

  private double kernel(int i, int j) {
    double distance = 0;
    for (int f = 0; f < full.vectors[i].length; f++) {
      double difference = (double) full.vectors[i][f] - full.vectors[j][f];
      distance += difference * difference;
    }
    return Elementary.exp(-full.gamma * distance);
  }

  private static void subtract(double[] values, double factor, double[] others) {
    for (int i = 0; i < values.length; i++) {
      values[i] -= factor * others[i];
    }
  }

  /** The same for three in one pass, each times its own value at a vector. */
  private static void subtract(double[] values, int vector, double[] xs, double[] ys, double[] zs) {
    double x = xs[vector];
    double y = ys[vector];
    double z = zs[vector];
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] - x * xs[i] - y * ys[i] - z * zs[i];
    }
  }
}
