package org.cachesim.internal.experiment.advice;

/**
 * What a change gains over today's cache on some requests, as shares of them and of their bytes.
 *
 * @param traffic that which the origin is spared
 * @param hitsError the standard error, if each request's gain or loss were by chance
 */
record Gain(double hits, double traffic, double hitsError, double trafficError) {
  /** Half a point. Less is not worth a change. */
  static final double WORTHWHILE = 0.005;

  /** What a change is made for. */
  enum Aim {
    HITS,
    TRAFFIC
  }

  /** The gain that is aimed at, less half of any loss in the other. */
  double score(Aim aim) {
    return aim == Aim.HITS ? hits + Math.min(0, traffic) / 2 : traffic + Math.min(0, hits) / 2;
  }

  /** Whether it is worth a change, and twice what chance would give. */
  boolean isClear(Aim aim) {
    return score(aim) >= WORTHWHILE
        && (aim == Aim.HITS ? hits > 2 * hitsError : traffic > 2 * trafficError);
  }
}
