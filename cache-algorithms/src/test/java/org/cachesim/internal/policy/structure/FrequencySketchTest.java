package org.cachesim.internal.policy.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrequencySketchTest {
  private final FrequencySketch sketch = new FrequencySketch(1);

  private void enter(int from, int to) {
    IntStream.range(from, to).forEach(sketch::entered);
  }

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
      sketch.entered(i);
      sketch.entered(1000);
      sketch.left(1000);
    }
    count(1, 9);
    count(2, 1000);
    assertThat(sketch.estimate(1)).isEqualTo(9);

    count(2, 1); // It has held 101 at most.
    assertThat(IntStream.of(1, 2).map(sketch::estimate)).containsExactly(4, 7);
  }

  @Test
  void keepsItsResidentsEstimatesAsItGrows() {
    enter(0, 60);
    IntStream.range(0, 60).forEach(object -> count(object, object % 4));
    enter(60, 5000);
    assertThat(IntStream.range(0, 60)).allMatch(object -> sketch.estimate(object) == object % 4);
  }

  @Test
  void isNoNoisierForHavingGrown() {
    int objects = 1_000_000;
    FrequencySketch large = new FrequencySketch(1);
    IntStream.range(0, objects).forEach(large::entered);
    for (int object = 0; object < objects; object++) {
      large.count(object);
      sketch.count(object);
      sketch.entered(object);
    }
    assertThat(unseenWithACount(large, objects)).isBetween(1L, objects / 100L);
    assertThat(unseenWithACount(sketch, objects)).isLessThan(objects / 100L);
  }

  private static long unseenWithACount(FrequencySketch sketch, int objects) {
    return IntStream.range(objects, 2 * objects).filter(id -> sketch.estimate(id) > 0).count();
  }

  @Test
  void isNeverLowAndSeldomHigh() {
    enter(0, 8000);
    IntStream.range(0, 8000).forEach(object -> count(object, object % 8));
    int[] errors = IntStream.range(0, 8000).map(o -> sketch.estimate(o) - o % 8).toArray();

    assertThat(IntStream.of(errors).min()).hasValue(0);
    assertThat(IntStream.of(errors).filter(error -> error > 0).count()).isLessThan(80);
  }
}
