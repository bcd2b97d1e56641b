package org.cachesim.internal.policy.structure;

/**
 * A policy whose state the engine can bring into the processor's cache ahead of time. With many
 * objects, waiting for memory is most of a request's cost, and a batch of loads waits only once.
 */
public interface Preloading {
  /** Reads what is kept for an object and changes nothing. The result only keeps the read alive. */
  int preload(int object);
}
