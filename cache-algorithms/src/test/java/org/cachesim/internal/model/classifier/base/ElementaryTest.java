package org.cachesim.internal.model.classifier.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  @Test
  void agreesWithStrictMath() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      double x = (random.nextDouble() - 0.5) * (i % 2 == 0 ? 4 : 1_000);
      double power = StrictMath.exp(x);
      assertThat(Elementary.exp(x) / power).isCloseTo(1, within(1e-13));
      assertThat(Elementary.log(power)).isCloseTo(StrictMath.log(power), within(2e-13));
    }
  }

  @Test
  void isExactAtTheEdges() {
    assertThat(Elementary.log(1)).isZero();
    assertThat(Elementary.exp(0)).isOne();
    assertThat(Elementary.sigmoid(Double.POSITIVE_INFINITY)).isOne();
    assertThat(Elementary.sigmoid(Double.NEGATIVE_INFINITY)).isPositive().isLessThan(1e-300);
  }

  @Test
  void informationIsRowsTimesEntropy() {
    assertThat(Elementary.information(4, 4)).isCloseTo(8, within(1e-12));
    assertThat(Elementary.information(9, 5) / 14).isCloseTo(0.940, within(0.0005));
    assertThat(Elementary.information(0, 7)).isZero();
  }
}
