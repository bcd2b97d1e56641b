package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final int HISTORY = 4_000;

  private static float[] kind(boolean quick) {
    float[] row = new float[Inputs.COUNT];
    row[0] = quick ? 1 : -1;
    return row;
  }

  /**
   * Objects come back after 200 or 5,000 requests on average, and most slow ones are still away.
   */
  private static float[] learned(boolean quick) {
    SplittableRandom random = new SplittableRandom(1);
    Network network = new Network(random);
    network.reach(HISTORY);
    for (int i = 0; i < 100_000; i++) {
      boolean kind = random.nextBoolean();
      long wait = 1 + (long) (-StrictMath.log(1 - random.nextDouble()) * (kind ? 200 : 5_000));
      long seen = random.nextInt(HISTORY);
      network.learn(kind(kind), Math.min(wait, seen), wait <= seen);
    }
    float[] hazards = new float[Bins.COUNT];
    network.publish();
    network.predict(kind(quick), hazards);
    return hazards;
  }

  @Test
  void learnsTrueRatesFromWaitsThatAreCutShort() {
    float[] quick = learned(true);
    float[] slow = learned(false);

    for (int bin = 0; bin <= 6; bin++) {
      assertThat(quick[bin] / Bins.width(bin) * 200).as("bin %d", bin).isBetween(0.75f, 1.33f);
    }
    for (int bin = 0; bin <= 9; bin++) {
      assertThat(slow[bin] / Bins.width(bin) * 5_000).as("bin %d", bin).isBetween(0.75f, 1.33f);
    }
  }

  @Test
  void ratesFallSteadilyBeyondTheHistory() {
    float[] slow = learned(false);

    for (int bin = 10; bin < Bins.COUNT; bin++) {
      assertThat(slow[bin] / Bins.width(bin))
          .isCloseTo(0.595f * slow[bin - 1] / Bins.width(bin - 1), withinPercentage(2));
    }
  }
}
