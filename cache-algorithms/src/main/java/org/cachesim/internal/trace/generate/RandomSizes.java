package org.cachesim.internal.trace.generate;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** Object sizes with a log-normal body and a Pareto tail, as Barford and Crovella found them. */
final class RandomSizes {
  private static final double TAIL_SHARE = 0.07;
  private static final double TAIL_INDEX = 1.2;
  private static final double TAIL_START_IN_MEDIANS = 4;
  private static final int HEADER_BYTES = 250;
  private static final int LARGEST = 1 << 30;

  private final RandomGenerator random;
  private final RealDistribution body;
  private final RealDistribution tail;

  RandomSizes(RandomGenerator random) {
    this.random = random;
    body = new LogNormalDistribution(random, 0, 0.9);
    tail = new ParetoDistribution(random, TAIL_START_IN_MEDIANS, TAIL_INDEX);
  }

  int draw(Kind kind) {
    double medians = (random.nextDouble() < TAIL_SHARE ? tail : body).sample();
    return (int) Math.min(LARGEST, HEADER_BYTES + medians * kind.medianBytes);
  }
}
