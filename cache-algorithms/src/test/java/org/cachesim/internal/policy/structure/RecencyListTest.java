package org.cachesim.internal.policy.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cachesim.internal.trace.Trace;
import org.cachesim.testing.RandomTraces;
import org.cachesim.testing.Simulation;

class RecencyListTest {
  @Property(tries = 30, seed = "1")
  void agreesWithAPlainListWhileItGrowsAndClosesHoles(@ForAll long seed) {
    Trace trace = RandomTraces.of(seed);
    RecencyList list = new RecencyList(Simulation.of(trace).start("lru", 1).cache());
    List<Integer> plain = new ArrayList<>();
    Random random = new Random(seed);
    for (int step = 0; step < 1500; step++) {
      int object = random.nextInt(trace.objects());
      if (!plain.remove(Integer.valueOf(object))) {
        list.addNewest(object);
        plain.add(object);
      } else if (random.nextBoolean()) {
        list.moveToNewest(object);
        plain.add(object);
      } else {
        list.remove(object);
      }
      assertThat(
              IntStream.iterate(list.oldest(), member -> member != ObjectList.NONE, list::newerThan)
                  .boxed()
                  .toList())
          .isEqualTo(plain);
    }
  }
}
