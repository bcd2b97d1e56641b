package org.cachesim.internal.policy.horizon;

import java.util.function.IntConsumer;

/**
 * An alarm for each resident, on wheels that each turn half as fast as the one before. An alarm
 * stays on its wheel until it rings, so it may be late by an eighth of its delay, or by a tick.
 * After Varghese and Lauck, "Hashed and Hierarchical Timing Wheels".
 */
final class Alarms {
  /** The requests in a step of the fastest wheel. */
  static final int TICK = 4;

  private static final int WHEELS = 32;
  private static final int STEPS = 32;

  /** A delay goes to the fastest wheel on which it is less than half a turn. */
  private static final int SHORT_DELAY = TICK * STEPS / 2;

  private static final int TICK_BITS = Integer.numberOfTrailingZeros(TICK);
  private static final long LONGEST_DELAY = ((long) SHORT_DELAY << (WHEELS - 1)) - 1;

  private final IntConsumer listener;
  private final Queues queues;
  private long ticks;

  Alarms(Records records, IntConsumer listener) {
    this.listener = listener;
    queues = new Queues(WHEELS * STEPS, records, Records.ALARM_LINKS);
  }

  /**
   * Sets the alarm of a record that has none, for some time after the last call of {@link #ring}.
   */
  void set(int record, long now, long delay) {
    long bounded = Math.min(delay, LONGEST_DELAY);
    int wheel = Long.SIZE - Long.numberOfLeadingZeros(bounded / SHORT_DELAY);
    queues.add(queue(wheel, ((now + bounded - 1) >> (TICK_BITS + wheel)) + 1), record);
  }

  void cancel(int record) {
    queues.remove(record);
  }

  /** Clears the alarms that are due, and tells the listener of each. It may set them anew. */
  void ring(long now) {
    while (ticks < now >> TICK_BITS) {
      ticks++;
      int slowest = Math.min(WHEELS - 1, Long.numberOfTrailingZeros(ticks));
      for (int wheel = 0; wheel <= slowest; wheel++) {
        int queue = queue(wheel, ticks >> wheel);
        for (int record; (record = queues.first(queue)) != Queues.NONE; ) {
          queues.remove(record);
          listener.accept(record);
        }
      }
    }
  }

  private static int queue(int wheel, long step) {
    return wheel * STEPS + (int) (step & (STEPS - 1));
  }
}
