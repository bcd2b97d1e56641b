package org.cachesim.internal.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void sizesHaveRoundTicksOnALogScale() {
    Axis axis = Axis.bytes("", 907_711, 90_771_170);
    assertThat(axis.labels()).containsExactly("512 KB", "2 MB", "8 MB", "32 MB", "128 MB");
    assertThat(axis.place().applyAsDouble(4 << 20)).isCloseTo(1.5, within(1e-9));
    assertThat(Axis.bytes("", 0, Long.MAX_VALUE).labels())
        .startsWith("1 B")
        .doesNotHaveDuplicates();
    assertThat(Axis.decades("", 1000).labels()).containsExactly("1", "10", "100", "1000");
  }

  @Test
  void numbersHaveRoundTicksThatAllDiffer() {
    Axis axis = Axis.linear("", -1.2, 0.4, "%");
    assertThat(axis.labels()).containsExactly("-1.5%", "-1%", "-0.5%", "0%", "0.5%");
    assertThat(axis.place().applyAsDouble(0)).isEqualTo(3);
    assertThat(Axis.counts("", 0, 121_693).labels()).containsExactly("0", "50k", "100k", "150k");
    assertThat(Axis.counts("", -1e9, -1e9).labels()).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void everyPenHasAColourOfItsOwn() {
    assertThat(IntStream.range(0, Pen.MOST).mapToObj(Pen::number).map(Pen::colour))
        .doesNotHaveDuplicates()
        .allMatch(colour -> colour.matches("#[0-9a-f]{6}"));
  }
}
