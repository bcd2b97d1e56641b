package org.cachesim.internal.simulation.core;

/** A policy or prefetcher gave an answer that the engine cannot act on. */
public final class BrokenContract extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message completes the sentence "It ...". */
  public BrokenContract(String message) {
    super(message);
  }
}
