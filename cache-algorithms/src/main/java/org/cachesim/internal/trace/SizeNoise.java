package org.cachesim.internal.trace;

/**
 * Tells another size from the same one. Logged bytes often include headers, which vary a little.
 */
public final class SizeNoise {
  private static final int MOST = 256;

  private SizeNoise() {}

  /** By how much a logged size may differ from this one and still be of the same content. */
  public static long of(long size) {
    return Math.min(MOST, size / 4);
  }

  /** Whether a response is too large to have come from a copy. */
  public static boolean outgrows(long response, long copy) {
    return response - copy > of(copy);
  }

  /** The smallest copy that a response of this size can have come from. */
  public static long smallestCopy(long response) {
    return Math.max(response - MOST, response - response / 5);
  }
}
