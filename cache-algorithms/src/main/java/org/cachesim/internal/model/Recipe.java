package org.cachesim.internal.model;

/**
 * Describes something that is worked out once for a trace. Make it a record of all that the outcome
 * depends on: equal recipes share one outcome, which several threads then read.
 */
public interface Recipe<T> {
  /** Works it out, asking {@code models} for any other outcome that it needs. */
  T build(Models models);
}
