package org.cachesim.internal.model.classifier.base;

/**
 * A classifier's output in one float: the magnitude is the probability of class 1, and the sign is
 * the class. They are kept apart because an SVM's class does not follow from its probability.
 */
public final class Score {
  private Score() {}

  public static float of(double probability, boolean positive) {
    return Math.copySign((float) probability, positive ? 1f : -1f);
  }

  /** The score whose class is the likelier one. */
  public static float of(double probability) {
    return of(probability, probability > 0.5);
  }

  public static double probability(float score) {
    return Math.abs(score);
  }

  public static boolean isPositive(float score) {
    return Float.floatToRawIntBits(score) >= 0;
  }
}
