package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cachesim.internal.model.forecast.numeric.Base2;
import org.junit.jupiter.api.Test;

class HitRatesTest {
  private static int level(float[] hazards, int bin) {
    byte[] levels = new byte[Bins.COUNT];
    new HitRates().find(hazards, levels);
    return HitRates.LOWEST_LEVEL + Byte.toUnsignedInt(levels[bin]);
  }

  private static double level(double rate) {
    return Base2.LEVELS_PER_DOUBLING * StrictMath.log(rate) / StrictMath.log(2);
  }

  @Test
  void anObjectWithoutMemoryIsWorthItsRateAtEveryAge() {
    float[] hazards = new float[Bins.COUNT];
    for (int bin = 0; bin < Bins.COUNT; bin++) {
      hazards[bin] = Bins.width(bin) * 0x1p-23f;
    }

    for (int bin = 0; bin < Bins.COUNT; bin++) {
      assertThat(level(hazards, bin)).isEqualTo(-23 * 8);
    }
  }

  @Test
  void anObjectThatComesOnTimeGainsWorthAsItWaits() {
    float[] hazards = new float[Bins.COUNT];
    Arrays.fill(hazards, 1e-9f);
    hazards[8] = 8; // From 1,024 to 2,048 requests: it is back 128 into that, on average.

    assertThat(level(hazards, 0)).isEqualTo(Math.round(level(1.0 / (1024 + 128))));
    assertThat(level(hazards, 7)).isEqualTo(Math.round(level(1.0 / (512 + 128))));
    assertThat(level(hazards, 8)).isEqualTo(Math.round(level(1.0 / 128)));
    assertThat(level(hazards, 9)).isEqualTo(HitRates.LOWEST_LEVEL);
  }

  @Test
  void equalsTheBestOfAllStoppingPoints() {
    SplittableRandom random = new SplittableRandom(1);
    float[] hazards = new float[Bins.COUNT];
    for (int round = 0; round < 300; round++) {
      for (int bin = 0; bin < Bins.COUNT; bin++) {
        hazards[bin] = (float) StrictMath.pow(2, random.nextDouble(-7, 2));
      }
      for (int bin = 0; bin < Bins.COUNT; bin++) {
        assertThat((double) level(hazards, bin)).isCloseTo(level(best(hazards, bin)), within(0.75));
      }
    }
  }

  private static double best(float[] hazards, int from) {
    double away = 1;
    double time = 0;
    double best = 0;
    for (int bin = from; bin < Bins.COUNT; bin++) {
      double chance = -StrictMath.expm1(-hazards[bin]);
      time += away * chance / hazards[bin] * Bins.width(bin);
      away *= 1 - chance;
      best = Math.max(best, (1 - away) / time);
    }
    return best;
  }
}
