package org.cachesim.internal.policy.structure;

/** A cache whose policy may evict although there is room, since a part of it has a fixed size. */
public interface Expelling {
  /**
   * Evicts a resident object other than the one asked for. The policy hears of it as of any victim.
   */
  void expel(int object);
}
