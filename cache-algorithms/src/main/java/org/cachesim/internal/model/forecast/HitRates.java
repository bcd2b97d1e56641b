package org.cachesim.internal.model.forecast;

import org.cachesim.internal.model.forecast.numeric.Base2;

/**
 * Turns hazards into what holding an object promises. At the start of each bin, that is the best,
 * over all later moments at which it might be given up, of the chance of a hit by then over the
 * time that it is expected to be held: its Gittins index.
 *
 * <p>Working back from the last, each bin begins a run of bins, and swallows the runs after it for
 * as long as they raise its rate. So all take linear time.
 */
final class HitRates {
  /** The level of the lowest rate that a byte can hold, one hit in 2^32 requests. */
  static final int LOWEST_LEVEL = -32 * Base2.LEVELS_PER_DOUBLING;

  private final float[] chances = new float[Bins.COUNT];
  private final float[] times = new float[Bins.COUNT];

  /** The bin after the run that each bin begins. */
  private final int[] ends = new int[Bins.COUNT];

  /** Gives the {@link Base2#level} of each bin's rate, above the lowest, as an unsigned byte. */
  void find(float[] hazards, byte[] levels) {
    // The divisions have loops of their own, where no wrongly guessed branch holds them up.
    for (int bin = 0; bin < Bins.COUNT; bin++) {
      float shareHeld = shareHeld(hazards[bin]);
      chances[bin] = shareHeld * hazards[bin];
      times[bin] = shareHeld * Bins.width(bin);
    }
    for (int bin = Bins.COUNT - 1; bin >= 0; bin--) {
      float chance = chances[bin];
      float time = times[bin];
      int next = bin + 1;
      for (; next < Bins.COUNT && chances[next] * time > chance * times[next]; next = ends[next]) {
        float stillAway = 1 - chance;
        chance += stillAway * chances[next];
        time += stillAway * times[next];
      }
      chances[bin] = chance;
      times[bin] = time;
      ends[bin] = next;
    }
    for (int bin = 0; bin < Bins.COUNT; bin++) {
      int level = Base2.level(chances[bin] / times[bin]) - LOWEST_LEVEL;
      levels[bin] = (byte) Math.max(0, Math.min(255, level));
    }
  }

  /** The part of a bin that is expected to pass before a return: (1 - e^-hazard) / hazard. */
  private static float shareHeld(float hazard) {
    // The series of (e^hazard - 1) / hazard, over that of e^hazard.
    float series = 1 + hazard * (0.5f + hazard * (1f / 6 + hazard * (1f / 24)));
    return series / (1 + hazard * series);
  }
}
