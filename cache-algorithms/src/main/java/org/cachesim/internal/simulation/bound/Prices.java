package org.cachesim.internal.simulation.bound;

/**
 * Turns a cost per value into a number that sorts the same way.
 *
 * @param least all reuses that cost no more than this for each unit of value fit together, so their
 *     order is of no account
 * @param smallestValue no reuse is worth less, unless it is worth nothing
 */
record Prices(double least, double smallestValue) {
  /**
   * A value is from 1 to the object's size, so only a reuse by the first measured request costs
   * less.
   */
  static final Prices PLAIN = new Prices(1, 1);

  /** A slice is worth a part of its request, and a response can have more bytes than its copy. */
  static final Prices ANY = new Prices(0x1p-50, 0x1p-20);

  long of(double costPerValue) {
    return Double.doubleToRawLongBits(costPerValue < least ? least : costPerValue);
  }
}
