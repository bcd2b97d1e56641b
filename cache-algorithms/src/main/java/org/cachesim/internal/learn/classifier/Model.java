package org.cachesim.internal.learn.classifier;

/** What a learner has learnt. Immutable, and safe to share between threads. */
public interface Model {
  /** A classifier for one thread. */
  Classifier classifier();

  /** All that it takes to make this model again. The layout is part of the saved format. */
  double[][] parameters();
}
