package org.cachesim.internal.support.thread;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Reports a long step in plain lines, a few seconds apart. A short step says nothing. */
public final class Progress {
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Journal journal;
  private final String step;
  private final long total;
  private final LongSupplier clock;
  private final long start;
  private long lastLine;
  private long done;

  /** Starts a step, such as "Replaying", of this many units of work. */
  public Progress(Journal journal, String step, long total) {
    this(journal, step, total, System::nanoTime);
  }

  Progress(Journal journal, String step, long total, LongSupplier clock) {
    this.journal = journal;
    this.step = step;
    this.total = Math.max(1, total);
    this.clock = clock;
    start = clock.getAsLong();
    lastLine = start;
  }

  /** Runs a step that cannot tell how far it has come, and says now and then that it goes on. */
  public static <T> T during(Journal journal, String step, Supplier<T> work) {
    return during(journal, step, work, PAUSE_NANOS);
  }

  static <T> T during(Journal journal, String step, Supplier<T> work, long pauseNanos) {
    long start = System.nanoTime();
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> lines =
        timer.scheduleWithFixedDelay(
            () ->
                journal.info(
                    step
                        + ": still going after "
                        + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                        + " s"),
            pauseNanos,
            pauseNanos,
            TimeUnit.NANOSECONDS);
    try {
      return work.get();
    } finally {
      lines.cancel(false);
      timer.shutdown();
    }
  }

  /** Notes more units done. It takes a lock, so call it for a batch, not for each request. */
  public synchronized void advance(long units) {
    done += units;
    long now = clock.getAsLong();
    if (now - lastLine >= PAUSE_NANOS && done < total) {
      lastLine = now;
      long seconds = TimeUnit.NANOSECONDS.toSeconds(now - start);
      journal.info(step + ": " + (int) (100.0 * done / total) + "% after " + seconds + " s");
    }
  }
}
