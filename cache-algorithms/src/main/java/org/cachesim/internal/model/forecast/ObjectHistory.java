package org.cachesim.internal.model.forecast;

import java.util.Arrays;
import org.cachesim.internal.model.forecast.numeric.Base2;

/** How often, how lately and by whom each object has been requested. */
final class ObjectHistory {
  static final int INPUTS = 15;

  /** The half-lives of the decayed counts are 2^5, 2^8 ... 2^17 requests. */
  private static final float[] DECAY_RATES = {0x1p-5f, 0x1p-8f, 0x1p-11f, 0x1p-14f, 0x1p-17f};

  private static final int COUNT = 0;
  private static final int SPAN = 1;
  private static final int LOG_GAP = 2;
  private static final int LOG_GAP_BEFORE = 3;
  private static final int USER_CHANGES = 4;
  private static final int DECAYED = 5;
  private static final int FIELDS = DECAYED + DECAY_RATES.length;

  private final Slots slots;
  private final float[] state;

  /** Each object's last request and that request's user, side by side. */
  private final long[] last;

  /** Takes the number of objects, and the most to remember. */
  ObjectHistory(int objects, int most) {
    slots = new Slots(most, objects);
    state = new float[Math.multiplyExact(FIELDS, Math.min(objects, most))];
    last = new long[2 * Math.min(objects, most)];
  }

  /** The requests that are remembered. It stops rising at 2^24. */
  float count(int object) {
    return field(object, COUNT);
  }

  /** The count with a half-life of 2^14 requests, as of the object's last request. */
  float recentCount(int object) {
    return field(object, DECAYED + 3);
  }

  int lastUser(int remembered) {
    return (int) last[2 * slots.find(remembered) + 1];
  }

  private float field(int object, int field) {
    int slot = slots.find(object);
    return slot == Slots.NONE ? 0 : state[FIELDS * slot + field];
  }

  /** Notes a request, and describes its object as it then stands. */
  void observe(long index, int object, int user, Row row) {
    int slot = slots.use(object);
    if (slot == Slots.NONE) {
      slot = slots.assign(object);
      Arrays.fill(state, FIELDS * slot, FIELDS * (slot + 1), 0);
    }
    int at = FIELDS * slot;
    float before = state[at + COUNT];
    boolean first = before == 0;
    float gap = first ? 0 : (float) (index - last[2 * slot]);
    boolean sameUser = !first && last[2 * slot + 1] == user;
    row.lastBin = first ? Bins.COUNT : Bins.of(index - last[2 * slot] - 1);
    last[2 * slot] = index;
    last[2 * slot + 1] = user;
    row.count = before + 1;
    row.perRequest = 1f / (index + 1);
    state[at + COUNT] = before + 1;
    state[at + SPAN] += gap;
    state[at + USER_CHANGES] += sameUser ? 0 : 1;

    row.addFlag(first);
    row.addFlag(before == 1);
    row.addLog(before + 1);
    row.addLog(1 + state[at + SPAN]);
    row.addLog(first ? 1 : state[at + SPAN] / before);
    row.addFlag(sameUser);
    row.addLog(state[at + USER_CHANGES]);

    float logGap = Base2.log(1 + gap);
    row.add(logGap);
    row.add(state[at + LOG_GAP]);
    row.add(state[at + LOG_GAP_BEFORE]);
    state[at + LOG_GAP_BEFORE] = state[at + LOG_GAP];
    state[at + LOG_GAP] = logGap;

    for (int i = 0; i < DECAY_RATES.length; i++) {
      float decayed = 1 + state[at + DECAYED + i] * Base2.power(-gap * DECAY_RATES[i]);
      state[at + DECAYED + i] = decayed;
      row.addLog(decayed);
    }
  }
}
