package org.cachesim.internal.model.forecast;

import org.cachesim.internal.model.forecast.numeric.Base2;

/**
 * Turns hazards into what holding an object promises. At the start of each bin, that is the best,
 * over all later moments at which it might be given up, of the chance of a hit by then over the
 * time that it is expected to be held: its Gittins index.
 *
 * <p>Working back from the last bin, a stack holds runs of bins whose rates fall from the top down.
 * A bin swallows the runs after it for as long as they raise its rate, so all take linear time.
 */
final class HitRates {
  /** The level of the lowest rate that a byte can hold, one hit in 2^32 requests. */
  static final int LOWEST_LEVEL = -32 * Base2.LEVELS_PER_DOUBLING;

  private final float[] chances = new float[Bins.COUNT];
  private final float[] times = new float[Bins.COUNT];

  /** Gives the {@link Base2#level} of each bin's rate, above the lowest, as an unsigned byte. */
  void find(float[] hazards, byte[] levels) {
    int runs = 0;
    for (int bin = Bins.COUNT - 1; bin >= 0; bin--) {
      float hazard = hazards[bin];
      float shareHeld = shareHeld(hazard);
      float chance = shareHeld * hazard;
      float time = shareHeld * Bins.width(bin);
      while (runs > 0 && chances[runs - 1] * time > chance * times[runs - 1]) {
        runs--;
        float stillAway = 1 - chance;
        chance += stillAway * chances[runs];
        time += stillAway * times[runs];
      }
      chances[runs] = chance;
      times[runs] = time;
      runs++;
      levels[bin] = (byte) Math.max(0, Math.min(255, Base2.level(chance / time) - LOWEST_LEVEL));
    }
  }

  /** The part of a bin that is expected to pass before a return: (1 - e^-hazard) / hazard. */
  private static float shareHeld(float hazard) {
    // The series of (e^hazard - 1) / hazard, over that of e^hazard.
    float series = 1 + hazard * (0.5f + hazard * (1f / 6 + hazard * (1f / 24)));
    return series / (1 + hazard * series);
  }
}
