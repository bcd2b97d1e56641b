package org.cachesim.benchmarks.report;

import org.cachesim.internal.support.error.BadInputException;

/** The same benchmark in two runs. */
record Change(JmhResult before, JmhResult after) {
  Change {
    if (!before.unit().equals(after.unit())) {
      throw new BadInputException(
          before.name()
              + " is in "
              + before.unit()
              + " and then in "
              + after.unit()
              + ". Run both with the same -tu.");
    }
  }

  /** The share by which an operation takes longer than it did; below 0 if it is faster. */
  double slowdown() {
    boolean isThroughput = before.mode().equals("thrpt");
    return isThroughput
        ? (before.score() - after.score()) / after.score()
        : (after.score() - before.score()) / before.score();
  }

  /** Whether it is slower by more than the margin, and the error bars do not touch. */
  boolean isRegression(double margin) {
    return slowdown() > margin
        && Math.abs(after.score() - before.score()) > bar(before) + bar(after);
  }

  /** A missing bar excuses nothing. */
  private static double bar(JmhResult result) {
    return Double.isNaN(result.error()) ? 0 : result.error();
  }
}
