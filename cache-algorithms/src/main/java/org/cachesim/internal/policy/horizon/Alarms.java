package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.model.forecast.Bins;

/**
 * Tells when an object's age enters another bin. Objects that wait for the same age, and began to
 * wait at the same age, are due in the order in which they came. So each bin needs just two queues:
 * one for objects that were started in it, and one for those that came from the bin before.
 */
final class Alarms {
  /** Hears that an object's age has entered a bin. */
  interface Listener {
    void entered(int object, int bin);
  }

  private static final int QUEUES = 2 * 60;

  private final Listener listener;
  private final Queues queues;
  private final long[] since;

  /** Nothing in a queue is due before this time. */
  private final long[] quietUntil = new long[QUEUES];

  Alarms(int objects, Listener listener) {
    this.listener = listener;
    queues = new Queues(QUEUES, objects);
    since = new long[objects];
  }

  /** Starts an object's age at 0. Its first alarm comes at the end of the given bin. */
  void start(int object, long now, int bin) {
    since[object] = now;
    queues.add(2 * bin, object);
  }

  int preload(int object) {
    return (int) since[object] + queues.preload(object);
  }

  void cancel(int object) {
    queues.remove(object);
  }

  /** Gives the alarms that are due. Call it every few requests. */
  void ring(long now) {
    for (int queue = 0; Bins.end(queue / 2) <= now; queue++) {
      if (quietUntil[queue] <= now) {
        ring(queue, now);
      }
    }
  }

  private void ring(int queue, long now) {
    int bin = queue / 2;
    for (int object; (object = queues.first(queue)) != Queues.NONE; ) {
      long due = since[object] + Bins.end(bin);
      if (due > now) {
        quietUntil[queue] = due;
        return;
      }
      queues.remove(object);
      queues.add(2 * (bin + 1) + 1, object);
      listener.entered(object, bin + 1);
    }
    quietUntil[queue] = now + Bins.end(bin) / 2;
  }
}
