package org.cachesim.internal.model.forecast;

import java.util.Arrays;

/**
 * Says where the history of each object or group is kept, if there is room for only so many. A
 * newcomer takes over a slot that has not been used since a hand last came by, as in CLOCK.
 */
final class Slots {
  static final int NONE = -1;

  private final int most;

  /** Each id's slot, plus one; 0 for none. */
  private int[] slotOf;

  private int[] owners;
  private boolean[] used;
  private int taken;
  private int hand;

  /** Takes the limit, or {@link Forecasts#WHOLE_HISTORY}, and the number of ids so far. */
  Slots(int most, int ids) {
    this.most = most;
    slotOf = new int[isLimited() ? ids : 0];
    owners = new int[Math.min(most, slotOf.length)];
    used = new boolean[owners.length];
  }

  /** An id's slot, or {@link #NONE}. Without a limit, every id is its own slot. */
  int find(int id) {
    return !isLimited() ? id : id < slotOf.length ? slotOf[id] - 1 : NONE;
  }

  /** The same for an id that is being requested, which protects its slot for a round. */
  int use(int id) {
    int slot = find(id);
    if (isLimited() && slot != NONE) {
      used[slot] = true;
    }
    return slot;
  }

  /** Gives a slot to an id that has none. The caller clears what the last owner has left in it. */
  int assign(int id) {
    if (id >= slotOf.length) {
      slotOf = Arrays.copyOf(slotOf, 2 * id + 1);
    }
    int slot = taken < most ? unused() : reclaimed();
    owners[slot] = id;
    slotOf[id] = slot + 1;
    return slot;
  }

  private int unused() {
    if (taken == owners.length) {
      owners = Arrays.copyOf(owners, (int) Math.min(most, 2L * taken + 1));
      used = Arrays.copyOf(used, owners.length);
    }
    return taken++;
  }

  private int reclaimed() {
    while (true) {
      int slot = hand;
      hand = slot + 1 == most ? 0 : slot + 1;
      if (!used[slot]) {
        slotOf[owners[slot]] = 0;
        return slot;
      }
      used[slot] = false;
    }
  }

  private boolean isLimited() {
    return most != Forecasts.WHOLE_HISTORY;
  }
}
