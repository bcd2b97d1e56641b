package org.cachesim.internal.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotsTest {
  private static void request(Slots slots, int id) {
    if (slots.use(id) == Slots.NONE) {
      slots.assign(id);
    }
  }

  @Test
  void holdsExactlyItsLimitEachInItsOwnSlotThoughIdsComeUnannounced() {
    Slots slots = new Slots(5, 0);
    new SplittableRandom(1).ints(1_000, 0, 30).forEach(id -> request(slots, id));

    assertThat(IntStream.range(0, 99).map(slots::find).filter(slot -> slot != Slots.NONE))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
  }

  @Test
  void whatWasUsedAgainOutlastsWhatCameOnce() {
    Slots slots = new Slots(2, 4);
    IntStream.of(0, 0, 1, 2).forEach(id -> request(slots, id));
    assertThat(IntStream.range(0, 4).map(slots::find)).containsExactly(0, -1, 1, -1);

    request(slots, 3);
    assertThat(IntStream.range(0, 4).map(slots::find)).containsExactly(-1, -1, 1, 0);
  }
}
