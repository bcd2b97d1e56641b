package org.cachesim.internal.policy.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlarmsTest {
  private static final int OBJECTS = 2_000;

  private record Due(long earliest, long latest) {}

  @Test
  void eachRingsOnceAndNeverEarlyAndAtMostAnEighthLate() {
    SplittableRandom random = new SplittableRandom(1);
    Records records = new Records(OBJECTS);
    int[] all = IntStream.range(0, OBJECTS).map(records::open).toArray();
    List<Integer> heard = new ArrayList<>();
    Alarms alarms = new Alarms(records, heard::add);
    Map<Integer, Due> waiting = new HashMap<>();
    int total = 0;

    for (long now = 0; now < 30_000; now++) {
      heard.clear();
      alarms.advanceTo(now);
      for (int record : heard) {
        Due due = waiting.remove(record);
        assertThat(now).isBetween(due.earliest(), due.latest());
      }
      total += heard.size();

      if (now < 20_000) {
        int record = all[random.nextInt(OBJECTS)];
        if (waiting.containsKey(record)) {
          alarms.cancel(record);
        }
        long delay = 1L + random.nextInt(1 << random.nextInt(14));
        alarms.set(record, delay);
        waiting.put(record, new Due(now + delay, now + delay + Math.max(Alarms.TICK, delay / 8)));
      }
    }
    assertThat(waiting).isEmpty();
    assertThat(total).isGreaterThan(10_000);
  }

  @Test
  void aLeapOfTheClockPassesEveryTick() {
    Records records = new Records(1);
    List<Long> times = new ArrayList<>();
    Alarms[] alarms = new Alarms[1];
    alarms[0] =
        new Alarms(
            records,
            record -> {
              times.add(alarms[0].now());
              alarms[0].set(record, 32);
            });
    alarms[0].set(records.open(0), 32);
    alarms[0].advanceTo(130);

    assertThat(times).containsExactly(32L, 64L, 96L, 128L);
  }
}
