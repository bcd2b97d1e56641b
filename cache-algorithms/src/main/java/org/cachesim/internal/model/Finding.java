package org.cachesim.internal.model;

import java.io.Serializable;

/**
 * What a model has to say in the results, as a record that is written to {@code results.json} field
 * by field. It holds no clock time, no path and no NaN.
 */
public interface Finding extends Serializable {
  /** The array of {@code results.json} that it belongs in, such as {@code classifiers}. */
  String section();

  /** Tells it from the section's other findings, and orders them. */
  String key();

  /** One line for the console. */
  String describe();
}
