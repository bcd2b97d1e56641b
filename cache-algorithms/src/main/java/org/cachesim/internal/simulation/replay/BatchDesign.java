package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.policy.batch.BatchCache;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** A policy's twin, for one cache on its own, and for a demand that it {@link #suits}. */
public record BatchDesign(String name, BatchCache.Maker maker, Workers workers) implements Design {
  /** A twin's queues may take twice the plain policy's heap, and are copied as they grow. */
  private static final int HEAP_AN_OBJECT = 128;

  /** Whether each request is one lookup, and the trace neither ends a copy nor changes a size. */
  public static boolean suits(Demand demand) {
    Trace trace = demand.lookups();
    return demand.links() == null
        && !trace.has(Field.SIZE)
        && !trace.has(Field.LIFETIME)
        && !trace.has(Field.EXCHANGE)
        && trace.requests() <= BatchCache.MOST_REQUESTS;
  }

  /** Whether the heap is sure to hold a twin for each thread, even of a cache with every object. */
  public static boolean fits(Demand demand, Workers workers) {
    // A study's traces, and Spark's tasks, have one worker each and run on all cores.
    int threads = Math.max(workers.threads(), Workers.onAllCores().threads());
    return fits(Runtime.getRuntime().maxMemory(), demand.lookups().objects(), threads);
  }

  static boolean fits(long heapBytes, int objects, int threads) {
    return (long) HEAP_AN_OBJECT * objects * threads <= heapBytes;
  }

  @Override
  public Playback start(Demand demand, long capacity) {
    Trace trace = demand.lookups();
    return new BatchLoop(
        trace, trace.isLoggedWhole(workers), maker.create(trace.objects(), capacity));
  }
}
