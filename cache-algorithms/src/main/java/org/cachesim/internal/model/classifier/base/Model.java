package org.cachesim.internal.model.classifier.base;

/** What a learner has learnt. Immutable, and safe to share between threads. */
public interface Model {
  /** A classifier for one thread. */
  Classifier classifier();

  /**
   * Scores rows that lie end to end, from one row's number up to another's, into the same places of
   * {@code scores}. The scores are a classifier's, bit for bit.
   */
  default void scoreAll(float[] rows, int width, int from, int to, float[] scores) {
    Classifier classifier = classifier();
    float[] row = new float[width];
    for (int i = from; i < to; i++) {
      System.arraycopy(rows, i * width, row, 0, width);
      scores[i] = classifier.score(row);
    }
  }

  /** All that it takes to make this model again. The layout is part of the saved format. */
  double[][] parameters();
}
