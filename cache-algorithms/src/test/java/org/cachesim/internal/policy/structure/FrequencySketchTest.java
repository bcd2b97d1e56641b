package org.cachesim.internal.policy.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrequencySketchTest {
  private final FrequencySketch sketch = new FrequencySketch(1);

  private void count(int object, int times) {
    IntStream.range(0, times).forEach(i -> sketch.count(object));
  }

  @Test
  void countsUpToFifteen() {
    count(1, 3);
    count(2, 40);

    assertThat(IntStream.of(0, 1, 2).map(sketch::estimate)).containsExactly(0, 3, 15);
  }

  @Test
  void halvesAfterTenRequestsForEachResident() {
    for (int i = 0; i < 100; i++) {
      sketch.entered();
      sketch.entered();
      sketch.left();
    }
    count(1, 9);
    count(2, 1000);
    assertThat(sketch.estimate(1)).isEqualTo(9);

    count(2, 1); // It has held 101 at most.
    assertThat(IntStream.of(1, 2).map(sketch::estimate)).containsExactly(4, 7);
  }

  @Test
  void keepsItsEstimatesAsItGrows() {
    IntStream.range(0, 200).forEach(object -> count(object, object % 4));
    int[] before = IntStream.range(0, 400).map(sketch::estimate).toArray();
    IntStream.range(0, 5000).forEach(i -> sketch.entered());

    assertThat(IntStream.range(0, 400).map(sketch::estimate).toArray()).isEqualTo(before);
  }

  @Test
  void isNeverLowAndSeldomHigh() {
    IntStream.range(0, 8000).forEach(i -> sketch.entered());
    IntStream.range(0, 8000).forEach(object -> count(object, object % 8));
    int[] errors = IntStream.range(0, 8000).map(o -> sketch.estimate(o) - o % 8).toArray();

    assertThat(IntStream.of(errors).min()).hasValue(0);
    assertThat(IntStream.of(errors).filter(error -> error > 0).count()).isLessThan(80);
  }
}
