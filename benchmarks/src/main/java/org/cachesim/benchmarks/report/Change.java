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

  /** What the two results show about a margin. */
  enum Verdict {
    /** Within the margin, wherever in their error bars the true times lie. */
    WITHIN(""),
    /** Beyond the margin, and the error bars do not touch. */
    SLOWER("SLOWER"),
    /** Too noisy to show either. */
    UNCLEAR("CANNOT TELL");

    final String label;

    Verdict(String label) {
      this.label = label;
    }
  }

  /** The share by which an operation takes longer than it did; below 0 if it is faster. */
  double slowdown() {
    return slowdown(0, 0);
  }

  /** A missing error bar excuses no slowdown, and proves no pass. */
  Verdict verdict(double margin) {
    if (slowdown() > margin && slowdown(-bar(before), -bar(after)) > 0) {
      return Verdict.SLOWER;
    }
    return slowdown(before.error(), after.error()) <= margin ? Verdict.WITHIN : Verdict.UNCLEAR;
  }

  /** The slowdown if the earlier run was really so much faster, and the later so much slower. */
  private double slowdown(double earlier, double later) {
    boolean isThroughput = before.mode().equals("thrpt");
    double more = isThroughput ? before.score() + earlier : after.score() + later;
    double less = isThroughput ? after.score() - later : before.score() - earlier;
    return less <= 0 ? Double.POSITIVE_INFINITY : (more - less) / less;
  }

  private static double bar(JmhResult result) {
    return Double.isNaN(result.error()) ? 0 : result.error();
  }
}
