package org.cachesim.internal.experiment;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cachesim.internal.input.BadInputException;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

class TrainingPartTest {
  @Test
  void aMillionIsNotTakenForAMinute() {
    assertThatThrownBy(() -> Training.parse("1M"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("minutes, months or millions");
  }

  @Test
  void aDurationNeedsTimes() {
    assertThatThrownBy(() -> Training.parse("1s").requests(TraceBuilder.of("a b a")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has no times");
  }
}
