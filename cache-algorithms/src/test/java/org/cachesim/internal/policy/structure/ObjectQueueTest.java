package org.cachesim.internal.policy.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ObjectQueueTest {
  @Test
  void isAQueueFromWhichAnyMemberCanBeRemoved() {
    Random random = new Random(1);
    ObjectQueue queue = new ObjectQueue();
    Set<Integer> naive = new LinkedHashSet<>();
    for (int step = 0; step < 20_000; step++) {
      int object = random.nextInt(200);
      if (naive.add(object)) {
        queue.add(object);
      } else if (random.nextInt(4) > 0) {
        naive.remove(object);
        queue.remove(object);
      } else {
        int oldest = naive.iterator().next();
        naive.remove(oldest);
        assertThat(queue.removeOldest()).isEqualTo(oldest);
      }
      assertThat(queue.count()).isEqualTo(naive.size());
    }
  }
}
