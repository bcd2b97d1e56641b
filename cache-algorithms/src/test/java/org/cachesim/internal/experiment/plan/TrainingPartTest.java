package org.cachesim.internal.experiment.plan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.testing.TraceBuilder;
import org.junit.jupiter.api.Test;

class TrainingPartTest {
  @Test
  void aMillionIsNotTakenForAMinute() {
    assertThatThrownBy(() -> TrainingPart.parse("1M"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("minutes, months or millions");
  }

  @Test
  void aDurationNeedsTimes() {
    assertThatThrownBy(() -> TrainingPart.parse("1s").requests(TraceBuilder.of("a b a")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has no times");
  }
}
