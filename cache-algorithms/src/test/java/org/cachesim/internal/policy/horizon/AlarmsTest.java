package org.cachesim.internal.policy.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cachesim.internal.model.forecast.Bins;
import org.junit.jupiter.api.Test;

class AlarmsTest {
  private static final int OBJECTS = 200;

  @Test
  void ringsExactlyWhenAnAgeEntersABinAfterTheChosenOne() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> heard = new ArrayList<>();
    Alarms alarms = new Alarms(OBJECTS, (object, bin) -> heard.add(object + " in " + bin));
    long[] since = new long[OBJECTS];
    int[] bins = new int[OBJECTS];
    Arrays.fill(bins, -1);
    int total = 0;

    for (long now = 0; now < 5_000; now++) {
      List<String> due = new ArrayList<>();
      for (int object = 0; object < OBJECTS; object++) {
        if (bins[object] >= 0 && now - since[object] == Bins.end(bins[object])) {
          bins[object]++;
          due.add(object + " in " + bins[object]);
        }
      }
      heard.clear();
      alarms.ring(now);
      assertThat(heard).containsExactlyInAnyOrderElementsOf(due);
      total += due.size();

      int object = random.nextInt(1 + random.nextInt(OBJECTS));
      if (bins[object] >= 0) {
        alarms.cancel(object);
      }
      bins[object] = random.nextInt(-1, 6);
      if (bins[object] >= 0) {
        since[object] = now;
        alarms.start(object, now, bins[object]);
      }
    }
    assertThat(total).isGreaterThan(5_000);
  }
}
