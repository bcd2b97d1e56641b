package org.cachesim.internal.model.classifier.base;

/** Scores rows without allocating. An instance serves one thread. */
public interface Classifier {
  /** The {@link Score} of a row of features, each scaled to [0, 1]. */
  float score(float[] row);
}
