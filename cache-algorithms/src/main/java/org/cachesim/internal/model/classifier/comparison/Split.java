package org.cachesim.internal.model.classifier.comparison;

/** How rows are divided between training and testing. */
public enum Split {
  /** Train on the past and test on the future, as a real cache must. */
  TIME,
  /**
   * The paper's way. Test rows then have training rows of the same object and burst beside them.
   */
  RANDOM
}
