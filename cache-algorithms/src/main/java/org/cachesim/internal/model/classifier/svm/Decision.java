package org.cachesim.internal.model.classifier.svm;

/** Evaluates an SVM's decision function without allocating. An instance serves one thread. */
public interface Decision {
  /** The decision value of a row: above 0 for class 1. */
  double value(float[] row);
}
