package org.cachesim.internal.policy.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KeyHeapTest {
  @Property(tries = 100, seed = "1")
  void agreesWithAScanWhileKeysRiseAndFall(@ForAll long seed) {
    Random random = new Random(seed);
    int objects = 1 + random.nextInt(400);
    int spread = 1 << random.nextInt(12);
    int drift = random.nextInt(3) - 1;
    KeyHeap heap = new KeyHeap(objects);
    Map<Integer, Integer> byRecency = new LinkedHashMap<>();
    for (int step = 0; step < 4000; step++) {
      boolean lowest = !heap.isEmpty() && random.nextInt(4) == 0;
      int object = lowest ? heap.lowest() : random.nextInt(objects);
      int key = random.nextInt(spread) - spread / 2 + drift * step / 50;
      int action = random.nextInt(4);
      if (!byRecency.containsKey(object)) {
        heap.add(object, key);
        byRecency.put(object, key);
      } else if (action == 0) {
        heap.remove(object);
        byRecency.remove(object);
      } else if (action == 1) {
        heap.rekey(object, key);
        byRecency.put(object, key);
      } else {
        heap.touch(object, key);
        byRecency.remove(object);
        byRecency.put(object, key);
      }
      if (!byRecency.isEmpty() && random.nextInt(5) == 0) {
        assertThat(heap.lowest())
            .isEqualTo(
                Collections.min(byRecency.entrySet(), Map.Entry.comparingByValue()).getKey());
      }
    }
  }
}
