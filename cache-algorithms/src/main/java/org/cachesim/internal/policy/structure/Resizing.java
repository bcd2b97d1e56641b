package org.cachesim.internal.policy.structure;

/** A cache that tells whether an object's size may change while it is not resident. */
public interface Resizing {
  boolean sizesChange();
}
