package org.cachesim.internal.model.classifier.feature;

import org.cachesim.internal.model.classifier.base.Elementary;

/** What is done to a feature before its range is mapped to [0, 1]. */
public enum Scale {
  /** log(1 + x), which spreads out heavy tails. */
  LOG,
  /** Nothing, as in the papers. */
  LINEAR;

  double apply(double value) {
    return this == LOG ? Elementary.log(1 + value) : value;
  }
}
