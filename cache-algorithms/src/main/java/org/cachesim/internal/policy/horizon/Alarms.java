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
  private long now;

  Alarms(Records records, IntConsumer listener) {
    this.listener = listener;
    queues = new Queues(WHEELS * STEPS, records, Records.ALARM_LINKS);
  }

  long now() {
    return now;
  }

  /** Sets the alarm of a record that has none, for at least one request from {@link #now}. */
  void set(int record, long delay) {
    long bounded = Math.min(delay, LONGEST_DELAY);
    int wheel = Long.SIZE - Long.numberOfLeadingZeros(bounded / SHORT_DELAY);
    queues.add(queue(wheel, ((now + bounded - 1) >> (TICK_BITS + wheel)) + 1), record);
  }

  void cancel(int record) {
    queues.remove(record);
  }

  /** Moves the clock on, and tells the listener of each alarm on the way. It may set them anew. */
  void advanceTo(long index) {
    for (long ticks = (now >> TICK_BITS) + 1; ticks <= index >> TICK_BITS; ticks++) {
      now = ticks << TICK_BITS;
      int slowest = Math.min(WHEELS - 1, Long.numberOfTrailingZeros(ticks));
      for (int wheel = 0; wheel <= slowest; wheel++) {
        int queue = queue(wheel, ticks >> wheel);
        for (int record; (record = queues.first(queue)) != Queues.NONE; ) {
          queues.remove(record);
          listener.accept(record);
        }
      }
    }
    now = index;
  }

  private static int queue(int wheel, long step) {
    return wheel * STEPS + (int) (step & (STEPS - 1));
  }
}
