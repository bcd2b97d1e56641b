package org.cachesim.internal.model.forecast.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Base2Test {
  @Test
  void staysWithinItsStatedErrors() {
    for (int step = -4_000; step < 6_300; step++) {
      float exponent = step / 100f;
      double exact = StrictMath.pow(2, exponent);

      assertThat(Base2.power(exponent) / exact).isCloseTo(1, within(0.0014));
      assertThat(Base2.log((float) exact)).isBetween(exponent - 0.087f, exponent + 1e-5f);
    }
  }

  @Test
  void aVeryLowPowerIsStillANormalNumber() {
    assertThat(Base2.power(-1_000_000)).isEqualTo(1f / (1L << 40));
  }

  @Test
  void levelsRoundToTheNearestOnBothSidesOfOne() {
    assertThat(Stream.of(1f / 65_536, 0.5f, 0.97f, 1f, 1.03f, 1.06f, 1024f).map(Base2::level))
        .containsExactly(-128, -8, 0, 0, 0, 1, 80);
  }
}
