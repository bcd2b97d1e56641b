package org.cachesim.internal.learn.classifier;

/** Gives one class, with certainty. It is all that rows of one class can teach. */
public record ConstantModel(boolean positive) implements Model {
  @Override
  public Classifier classifier() {
    float score = Score.of(positive ? 1 : 0);
    return row -> score;
  }

  @Override
  public double[][] parameters() {
    return new double[][] {{positive ? 1 : 0}};
  }
}
