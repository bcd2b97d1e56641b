package org.cachesim.internal.model.forecast;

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

  private final float[] state;

  /** Each object's last request and that request's user, side by side. */
  private final long[] last;

  ObjectHistory(int objects) {
    state = new float[Math.multiplyExact(FIELDS, objects)];
    last = new long[2 * objects];
  }

  /** The requests so far. It stops rising at 2^24. */
  float count(int object) {
    return state[FIELDS * object + COUNT];
  }

  /** The count with a half-life of 2^14 requests, as of the object's last request. */
  float recentCount(int object) {
    return state[FIELDS * object + DECAYED + 3];
  }

  int lastUser(int object) {
    return (int) last[2 * object + 1];
  }

  /** Notes a request, and describes its object as it then stands. */
  void observe(long index, int object, int user, Row row) {
    int at = FIELDS * object;
    float before = state[at + COUNT];
    boolean first = before == 0;
    float gap = first ? 0 : (float) (index - last[2 * object]);
    boolean sameUser = !first && lastUser(object) == user;
    last[2 * object] = index;
    last[2 * object + 1] = user;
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
