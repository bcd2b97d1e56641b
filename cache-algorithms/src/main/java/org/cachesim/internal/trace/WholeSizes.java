package org.cachesim.internal.trace;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cachesim.internal.support.thread.Workers;

/** Finds out whether every request of a trace has logged its object's whole size. */
final class WholeSizes {
  private static final int BATCH = 1024;

  private WholeSizes() {}

  static boolean areLogged(Trace trace, Workers workers) {
    AtomicBoolean whole = new AtomicBoolean(true);
    int parts = workers.threads();
    workers.forEach(
        parts,
        part ->
            compare(
                trace,
                trace.requests() * part / parts,
                trace.requests() * (part + 1) / parts,
                whole));
    return whole.get();
  }

  private static void compare(Trace trace, long from, long to, AtomicBoolean whole) {
    int[] objects = new int[BATCH];
    long[] logged = new long[BATCH];
    long[] sizes = new long[BATCH];
    for (long first = from; first < to && whole.get(); first += BATCH) {
      int count = (int) Math.min(BATCH, to - first);
      trace.objects(first, objects, count);
      trace.bytes(first, logged, count);
      trace.sizes(objects, sizes, count);
      if (!Arrays.equals(logged, 0, count, sizes, 0, count)) {
        whole.set(false);
      }
    }
  }
}
