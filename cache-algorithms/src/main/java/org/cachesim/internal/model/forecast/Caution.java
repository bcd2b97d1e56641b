package org.cachesim.internal.model.forecast;

import org.cachesim.internal.model.forecast.numeric.Base2;

/**
 * Keeps a forecast from ruling too much out. A loop gives the network thousands of examples of what
 * is really one event, so it grows sure that an object which is late will never come. Each bin
 * therefore gets further hazard from rules of thumb, which need no training.
 *
 * <p>How much the rules count is found out on the way, by EM. Each return is credited to them in
 * the share that they had in its bin's hazard, as it was forecast at the time. A rule's weight is
 * its credit over the returns that it would have expected at full weight.
 */
final class Caution {
  /** An object that is overdue may still come: a bin has this much of the last one's hazard. */
  private static final float OVERDUE = 0.8f;

  /** That holds in full for a bin that fits into the log so far at most this many times. */
  private static final float FEW_SPANS = 32;

  /** The share of a return that a first request counts as, in an object's mean rate. */
  private static final float FIRST_REQUEST = 0.4f;

  /** The requests after which half is left of the weight that a rule has on trust. */
  private static final float TRUSTING_REQUESTS = 8_192;

  /** The weight of the mean rate, and that of the last wait. */
  private final Credit steady = new Credit(0.25f);

  private final Credit asBefore = new Credit(0.15f);

  /** Notes in a row what the rules count for at present. */
  void weigh(long index, Row row) {
    float trust = TRUSTING_REQUESTS / (TRUSTING_REQUESTS + index);
    row.steadyWeight = steady.weight + trust * steady.start;
    row.asBeforeWeight = asBefore.weight + trust * asBefore.start;
  }

  /** Raises the hazards of a row that has been weighed. */
  static void apply(Row row) {
    float[] hazards = row.hazards;
    float overdue = 0;
    for (int bin = 0; bin < Bins.COUNT; bin++) {
      float hazard = Base2.most(hazards[bin], overdue);
      float rarity = Base2.least(1, FEW_SPANS * row.perRequest * Bins.width(bin));
      overdue = OVERDUE * rarity * Base2.least(1, hazard);
      hazards[bin] = hazard + row.steadyWeight * atMeanRate(row, bin);
    }
    for (int bin = row.lastBin; bin < Bins.COUNT; bin++) {
      hazards[bin] += row.asBeforeWeight * afterLastWait(row, bin);
    }
  }

  /** Learns from an earlier row, with the network's own hazards, and what became of its object. */
  void learn(Row row, long waited, boolean cameBack) {
    int last = Math.min(Bins.COUNT - 1, Bins.of(waited - 1));
    float part = Base2.least(1, ((float) (waited - Bins.start(last)) - 0.5f) / Bins.width(last));
    float steadyExpected = part * atMeanRate(row, last);
    float asBeforeExpected = part * afterLastWait(row, last);
    for (int bin = 0; bin < last; bin++) {
      steadyExpected += atMeanRate(row, bin);
      asBeforeExpected += afterLastWait(row, bin);
    }
    float bySteady = steady.weight * atMeanRate(row, last);
    float byAsBefore = asBefore.weight * afterLastWait(row, last);
    float share = cameBack ? 1 / (row.hazards[last] + bySteady + byAsBefore) : 0;
    steady.add(share * bySteady, steadyExpected);
    asBefore.add(share * byAsBefore, asBeforeExpected);
  }

  /** The hazard of an object that keeps to its mean rate since the log began, up to 1. */
  private static float atMeanRate(Row row, int bin) {
    return Base2.least(1, (row.count - 1 + FIRST_REQUEST) * row.perRequest * Bins.width(bin));
  }

  /** That of one that waits as long as last time, or a bin longer. From there on it halves. */
  private static float afterLastWait(Row row, int bin) {
    return bin < row.lastBin ? 0 : Base2.least(1, Base2.power((float) (row.lastBin + 1 - bin)));
  }

  /** One rule's account, in which each example fades over the next thousand. */
  private static final class Credit {
    private static final float KEPT = 0.999f;

    /** The expected returns that the starting weight is worth. */
    private static final float HEAD_START = 10;

    private final float start;
    private float credited;
    private float expected = HEAD_START;
    private float weight;

    Credit(float start) {
      this.start = start;
      credited = HEAD_START * start;
      weight = start;
    }

    void add(float credit, float expectation) {
      // The small constants keep a weight from 0, which it could never leave.
      credited = KEPT * credited + credit + 1e-5f;
      expected = KEPT * expected + expectation + 1e-3f;
      weight = credited / expected;
    }
  }
}
