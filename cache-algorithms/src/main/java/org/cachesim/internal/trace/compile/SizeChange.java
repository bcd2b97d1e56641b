package org.cachesim.internal.trace.compile;

/** What it means that one URL is logged with several sizes. */
public enum SizeChange {
  /** It is one object, which takes up the largest of them. */
  LARGEST,
  /** Each size is an object of its own. */
  NEW_OBJECT,
  /** A response that is larger than the copy replaces it. */
  REFETCH
}
