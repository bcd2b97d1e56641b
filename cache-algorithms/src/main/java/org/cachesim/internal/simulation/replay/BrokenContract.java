package org.cachesim.internal.simulation.replay;

/** A policy or prefetcher gave an answer that the engine cannot act on. */
final class BrokenContract extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message completes the sentence "It ...". */
  BrokenContract(String message) {
    super(message);
  }
}
