package org.cachesim.internal.policy.structure;

/**
 * A set of object ids, one bit each, so that that of a million objects stays in the CPU's cache.
 */
public final class ObjectSet {
  private final long[] words;

  /** An empty set for ids below this number. */
  public ObjectSet(int objects) {
    words = new long[(objects >>> 6) + 1];
  }

  public boolean contains(int object) {
    return (words[object >>> 6] & (1L << object)) != 0;
  }

  /** 1 for a member and 0 for any other, for arithmetic in place of a branch. */
  public int count(int object) {
    return (int) (words[object >>> 6] >>> object) & 1;
  }

  public void add(int object) {
    words[object >>> 6] |= 1L << object;
  }

  public void remove(int object) {
    words[object >>> 6] &= ~(1L << object);
  }
}
