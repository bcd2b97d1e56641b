package org.cachesim.internal.model.classifier.base;

import org.cachesim.internal.support.text.Human;

/** Gives one class, with certainty. It is all that rows of one class can teach. */
public record ConstantModel(boolean positive) implements Model {
  /** Tells the user how this many training rows led to it, and the way out. */
  public String explain(int rows) {
    return (positive ? "all" : "none")
        + " of the "
        + Human.count(rows, "training row")
        + " came back within the window, so it always predicts class "
        + (positive ? "1. Try a shorter window." : "0. Try a longer window.");
  }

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
