package org.cachesim.internal.model.forecast;

import java.util.Arrays;
import org.cachesim.internal.model.forecast.numeric.Base2;

/**
 * The traffic of each group of requests, such as a directory's or a user's. It is all that there is
 * to go by for an object that is new.
 */
final class GroupHistory {
  static final int INPUTS = 5;

  private static final float DECAY_RATE = 0x1p-13f;

  private static final int LAST = 0;
  private static final int REQUESTS = 1;
  private static final int OBJECTS = 2;
  private static final int RETURNED = 3;
  private static final int DECAYED = 4;
  private static final int FIELDS = 5;

  private final Slots slots;
  private double[] state;

  /** Takes the number of groups so far, and the most to remember. */
  GroupHistory(int groups, int most) {
    slots = new Slots(most, groups);
    state = new double[Math.multiplyExact(FIELDS, Math.min(groups, most))];
  }

  boolean remembers(int group) {
    return slots.find(group) != Slots.NONE;
  }

  /** Notes the second request for an object whose first was in this group. */
  void returned(int group) {
    int at = FIELDS * slots.find(group);
    // The group may have been forgotten since that first request.
    if (at >= 0 && state[at + RETURNED] < state[at + OBJECTS]) {
      state[at + RETURNED]++;
    }
  }

  /**
   * Notes a request, which may be its object's first, and describes the group as it then stands.
   */
  void observe(long index, int group, boolean first, Row row) {
    int slot = slots.use(group);
    int at = FIELDS * (slot == Slots.NONE ? slots.assign(group) : slot);
    if (at >= state.length) {
      state = Arrays.copyOf(state, Math.multiplyExact(2, at + FIELDS));
    }
    if (slot == Slots.NONE) {
      Arrays.fill(state, at, at + FIELDS, 0);
    }
    float gap = (float) (index + 1 - state[at + LAST]);
    state[at + LAST] = (double) (index + 1);
    state[at + REQUESTS]++;
    state[at + OBJECTS] += first ? 1 : 0;
    state[at + DECAYED] = 1 + state[at + DECAYED] * Base2.power(-gap * DECAY_RATE);

    row.addLog(gap);
    row.addLog((float) state[at + REQUESTS]);
    row.addLog((float) state[at + DECAYED]);
    row.addLog(odds(state[at + REQUESTS] - state[at + OBJECTS], state[at + OBJECTS]));
    row.addLog(odds(state[at + RETURNED], state[at + OBJECTS] - state[at + RETURNED]));
  }

  private static float odds(double yes, double no) {
    return (float) (yes + 0.5) / (float) (no + 0.5);
  }
}
