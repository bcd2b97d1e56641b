package org.cachesim.internal.simulation.replay;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.core.BrokenContract;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one cell: a whole trace through one policy at one cache size.
 *
 * @param measured the counts after the training part
 * @param hitsBySlice the hits in each of the trace's {@link #slices}, the training part included
 * @param tiers null for a single cache
 */
public record Replay(Counts measured, List<Long> hitsBySlice, @Nullable Tiers tiers)
    implements Serializable {
  private static final int MOST_SLICES = 50;

  /** That of a single cache. */
  public Replay(Counts measured, List<Long> hitsBySlice) {
    this(measured, hitsBySlice, null);
  }

  /** The ends of the runs of requests, nearly equal in length, for which hits are noted. */
  public static List<Long> slices(long requests) {
    long count = Math.min(MOST_SLICES, requests);
    return LongStream.rangeClosed(1, count).mapToObj(i -> requests * i / count).toList();
  }

  /** The same for a trace, which may be a sample: then they are those of the whole. */
  public static List<Long> slices(Trace trace) {
    return slices(trace.whole().requests()).stream().map(trace::requestsAmongFirst).toList();
  }

  /** Runs a cell. It shares no mutable state, so any number may run at once. */
  public static Replay of(
      Demand demand, Design design, long capacity, Progress progress, Watcher... watchers) {
    Playback engine = null;
    try (Playback started = design.start(demand, capacity)) {
      engine = started;
      return run(engine, demand, progress, watchers);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      if (engine == null && e instanceof BadInputException refusal) {
        throw refusal.in("policy " + design.name());
      }
      String moment =
          engine == null ? "before the first request" : "at request " + engine.position();
      throw new BadInputException(
          "policy "
              + design.name()
              + " failed "
              + (e instanceof BrokenContract broken ? broken.moment().orElse(moment) : moment)
              + " in a cache of "
              + (capacity == Design.UNLIMITED ? "any size" : Human.bytes(capacity))
              + ". It "
              + fault(e)
              + ". Mend the policy, or leave it out.",
          e);
    }
  }

  private static Replay run(Playback engine, Demand demand, Progress progress, Watcher[] watchers) {
    long firstMeasured = demand.firstMeasured();
    Counts trained = engine.counts();
    List<Long> hitsBySlice = new ArrayList<>();
    for (long end : slices(demand.requests())) {
      Counts before = engine.counts();
      if (engine.position() < firstMeasured) {
        serveUntil(engine, Math.min(end, firstMeasured), watchers);
        trained = engine.counts();
      }
      serveUntil(engine, end, watchers);
      hitsBySlice.add(engine.counts().hits() - before.hits());
      progress.advance(end - before.requests());
    }
    return new Replay(engine.counts().since(trained), List.copyOf(hitsBySlice), engine.tiers());
  }

  /** Serves the requests before an index. With no watcher, that may be done in batches. */
  public static void serveUntil(Playback engine, long end, Watcher... watchers) {
    if (watchers.length == 0) {
      engine.serveUntil(end);
      return;
    }
    Served outcome = new Served();
    for (long request = engine.position(); request < end; request++) {
      engine.serveNext(outcome);
      for (Watcher watcher : watchers) {
        watcher.served(request, outcome);
      }
    }
  }

  /** Completes the sentence "It ..." for a policy that has failed. */
  public static String fault(Throwable e) {
    if (e instanceof BrokenContract) {
      return String.valueOf(e.getMessage());
    }
    return "threw "
        + Printable.of(e.toString())
        + Stream.of(e.getStackTrace())
            .filter(frame -> frame.getModuleName() == null) // The first place outside the JDK.
            .map(frame -> " at " + frame)
            .findFirst()
            .orElse("");
  }
}
