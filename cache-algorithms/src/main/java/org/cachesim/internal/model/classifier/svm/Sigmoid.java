package org.cachesim.internal.model.classifier.svm;

import java.util.Arrays;
import org.cachesim.internal.model.classifier.base.Elementary;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * Turns a decision value into a probability, after Platt, "Probabilistic Outputs for Support Vector
 * Machines": a logistic regression on targets that stop just short of 0 and 1.
 */
record Sigmoid(double slope, double offset) {
  private static final int MOST_STEPS = 100;
  private static final double SMALLEST_STEP = 1e-10;
  private static final double RIDGE = 1e-9;

  double probability(double decision) {
    return Elementary.sigmoid(slope * decision + offset);
  }

  /** Fits it by Newton's method, to decision values from models that had not seen these rows. */
  static Sigmoid fit(double[] decisions, Rows rows) {
    double positives = rows.positives();
    double negatives = rows.size() - positives;
    double[] targets = new double[rows.size()];
    Arrays.setAll(
        targets, i -> rows.label(i) ? (positives + 1) / (positives + 2) : 1 / (negatives + 2));
    Sigmoid best = new Sigmoid(0, Elementary.log((positives + 1) / (negatives + 1)));
    for (int step = 0; step < MOST_STEPS; step++) {
      Sigmoid next = best.improved(decisions, targets);
      if (next.equals(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** One Newton step, halved until the loss falls; this sigmoid if it never does. */
  private Sigmoid improved(double[] decisions, double[] targets) {
    double bySlope = 0;
    double byOffset = 0;
    double slopeSlope = RIDGE;
    double slopeOffset = 0;
    double offsetOffset = RIDGE;
    for (int i = 0; i < decisions.length; i++) {
      double x = decisions[i];
      double p = probability(x);
      bySlope += (p - targets[i]) * x;
      byOffset += p - targets[i];
      slopeSlope += p * (1 - p) * x * x;
      slopeOffset += p * (1 - p) * x;
      offsetOffset += p * (1 - p);
    }
    double determinant = slopeSlope * offsetOffset - slopeOffset * slopeOffset;
    if (determinant <= 0) {
      return this;
    }
    double slopeStep = (offsetOffset * bySlope - slopeOffset * byOffset) / determinant;
    double offsetStep = (slopeSlope * byOffset - slopeOffset * bySlope) / determinant;
    double loss = loss(decisions, targets);
    for (double length = 1; length > SMALLEST_STEP; length /= 2) {
      Sigmoid next = new Sigmoid(slope - length * slopeStep, offset - length * offsetStep);
      if (next.loss(decisions, targets) < loss) {
        return next;
      }
    }
    return this;
  }

  /** The cross-entropy, in a form that cannot overflow. */
  private double loss(double[] decisions, double[] targets) {
    double loss = 0;
    for (int i = 0; i < decisions.length; i++) {
      double z = slope * decisions[i] + offset;
      loss += Math.max(z, 0) - targets[i] * z + Elementary.log(1 + Elementary.exp(-Math.abs(z)));
    }
    return loss;
  }
}
