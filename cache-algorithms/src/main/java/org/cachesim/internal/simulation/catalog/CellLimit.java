package org.cachesim.internal.simulation.catalog;

import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/** Refuses an experiment that a slip in a sweep has made too large. */
public final class CellLimit {
  private static final int MOST_CELLS = 10_000;

  private CellLimit() {}

  /** The number of cells, if it is within the limit. */
  public static long check(long cells) {
    if (cells > MOST_CELLS) {
      throw new BadInputException(
          "the policies and sizes make more than "
              + Human.count(MOST_CELLS)
              + " cells, which is the limit. Sweep fewer values, or split the experiment.");
    }
    return cells;
  }
}
