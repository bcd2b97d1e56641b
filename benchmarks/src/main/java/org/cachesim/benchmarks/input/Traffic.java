package org.cachesim.benchmarks.input;

/** What a cache is asked for once it is full. */
public enum Traffic {
  /** Only the objects that it holds. */
  HITS,
  /** Only objects that it has never seen, so that no policy can hit. */
  EVICTIONS,
  /** Whatever the log asks for. */
  MIX
}
