package org.cachesim.internal.trace.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.log.LogSequence;
import org.cachesim.internal.trace.log.file.Block;
import org.jspecify.annotations.Nullable;

/**
 * Parses blocks on several threads, and hands their batches on one at a time and in order. No
 * thread waits for its turn: whichever finds the next batch ready hands it on.
 */
final class Pipeline {
  /** Reading and handing on are serial, so more threads would only take memory. */
  private static final int MOST_THREADS = 8;

  private static final int BATCHES_A_THREAD = 3;

  private final LogSequence logs;
  private final Consumer<Batch> consumer;
  private final Object reading = new Object();
  private final Deque<Batch> free = new ArrayDeque<>();
  private final Map<Long, Batch> ready = new HashMap<>();
  private long read;
  private long handedOn;
  private boolean failed;
  private @Nullable BadInputException unreadable;

  private Pipeline(LogSequence logs, Consumer<Batch> consumer) {
    this.logs = logs;
    this.consumer = consumer;
  }

  static void run(
      LogSequence logs, ReadOptions options, Workers workers, Consumer<Batch> consumer) {
    Pipeline pipeline = new Pipeline(logs, consumer);
    int threads = Math.min(MOST_THREADS, workers.threads());
    for (int i = 0; i < BATCHES_A_THREAD * threads; i++) {
      pipeline.free.add(new Batch(options));
    }
    workers.forEach(threads, thread -> pipeline.work());
    // Thrown last, so that a fault in an earlier line wins whatever the number of threads.
    if (pipeline.unreadable != null) {
      throw pipeline.unreadable;
    }
  }

  private void work() {
    Block block = new Block();
    try {
      for (Batch batch = takeFree(); batch != null; batch = takeFree()) {
        long number;
        Optional<LogSequence.Origin> origin;
        synchronized (reading) {
          number = read++;
          origin = next(block);
        }
        if (origin.isEmpty()) {
          return;
        }
        batch.fill(block, origin.get());
        for (Batch due = handIn(number, batch); due != null; due = release(due)) {
          consumer.accept(due);
        }
      }
    } catch (RuntimeException | Error e) {
      fail();
      throw e;
    }
  }

  private Optional<LogSequence.Origin> next(Block block) {
    try {
      return unreadable == null ? logs.next(block) : Optional.empty();
    } catch (BadInputException e) {
      unreadable = e;
      return Optional.empty();
    }
  }

  private synchronized @Nullable Batch takeFree() {
    while (free.isEmpty() && !failed) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted");
      }
    }
    return failed ? null : free.pop();
  }

  /** Takes a filled batch, and gives the one that is due if nobody else has that. */
  private synchronized @Nullable Batch handIn(long number, Batch batch) {
    ready.put(number, batch);
    return ready.remove(handedOn);
  }

  /** Takes back a batch that was handed on, and gives the next if it is ready. */
  private synchronized @Nullable Batch release(Batch batch) {
    free.push(batch);
    notifyAll();
    return ready.remove(++handedOn);
  }

  private synchronized void fail() {
    failed = true;
    notifyAll();
  }
}
