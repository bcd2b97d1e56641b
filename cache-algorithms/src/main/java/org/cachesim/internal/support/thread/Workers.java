package org.cachesim.internal.support.thread;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent jobs on up to this many threads. Results never depend on the number. */
public record Workers(int threads) {
  public static Workers onAllCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** The job's result for each item, in the items' order. */
  public <T, R> List<R> map(List<T> items, Function<T, R> job) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    forEach(items.size(), i -> results.set(i, job.apply(items.get(i))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /**
   * Runs the jobs 0 to count - 1, starting them in that order. After a failure none is started, and
   * that of the lowest job is thrown once the running ones have ended. An interrupt, or a thread
   * that cannot start, waits for them too, since the caller may go on to unmap the columns that
   * they read.
   */
  public void forEach(int count, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    SortedMap<Integer, Throwable> failures = Collections.synchronizedSortedMap(new TreeMap<>());
    Runnable worker =
        () -> {
          for (int i; failures.isEmpty() && (i = next.getAndIncrement()) < count; ) {
            try {
              job.accept(i);
            } catch (Throwable e) {
              failures.put(i, e);
            }
          }
        };
    List<Thread> others = new ArrayList<>();
    boolean interrupted;
    try {
      for (int i = 1; i < Math.min(threads, count); i++) {
        Thread thread = new Thread(worker, "cachesim-" + i);
        thread.setDaemon(true);
        others.add(thread);
        thread.start();
      }
      worker.run();
    } finally {
      next.set(count);
      interrupted = join(others);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
    for (Throwable failure : failures.values()) {
      if (failure instanceof Error error) {
        throw error;
      }
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new UndeclaredThrowableException(failure);
    }
  }

  /** Waits for all, whatever happens, and says whether it was interrupted. */
  private static boolean join(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    return interrupted;
  }
}
