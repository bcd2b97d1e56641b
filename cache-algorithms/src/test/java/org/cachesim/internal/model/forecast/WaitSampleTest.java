package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaitSampleTest {
  private static final int REQUESTS = 20_000;
  private static final int OBJECTS = 3_000;

  private final int[] objects = new SplittableRandom(1).ints(REQUESTS, 0, OBJECTS).toArray();

  /** The sample at the end, in which each example's first input is its request's index. */
  private WaitSample sample(int capacity) {
    WaitSample examples = new WaitSample(capacity, OBJECTS, new SplittableRandom(2));
    Row row = new Row();
    for (int index = 0; index < REQUESTS; index++) {
      row.inputs[0] = (float) index;
      examples.offer(index, objects[index], row);
    }
    assertThat(examples.count()).isEqualTo(capacity);
    return examples;
  }

  private static int index(WaitSample examples, int example) {
    Row row = new Row();
    examples.copy(example, row);
    return (int) row.inputs[0];
  }

  @Test
  void waitsStayTrueWhileExamplesAreReplaced() {
    WaitSample examples = sample(1_000);

    for (int example = 0; example < examples.count(); example++) {
      int index = index(examples, example);
      int next = index + 1;
      while (next < REQUESTS && objects[next] != objects[index]) {
        next++;
      }
      assertThat(examples.cameBack(example)).isEqualTo(next < REQUESTS);
      assertThat(examples.waited(example, REQUESTS)).isEqualTo(next - index);
    }
  }

  @Test
  void isSpreadEvenlyAtFirstAndForgetsInTheEnd() {
    assertThat(meanIndex(sample(1_000))).isCloseTo(REQUESTS / 2.0, within(600.0));
    assertThat(meanIndex(sample(30))).isCloseTo(REQUESTS - 64.0 * 30, within(1_000.0));
  }

  private static double meanIndex(WaitSample examples) {
    return IntStream.range(0, examples.count())
        .map(example -> index(examples, example))
        .average()
        .orElseThrow();
  }
}
