package org.cachesim.internal.model.usage.visit;

import org.cachesim.internal.model.Finding;

/** A finding of the section {@code mining}. */
public interface Mined extends Finding {
  /** The kind of model, which says what other fields the finding has. */
  String model();

  @Override
  default String section() {
    return "mining";
  }

  /** The model's name. One that has options adds them. */
  @Override
  default String key() {
    return model();
  }
}
