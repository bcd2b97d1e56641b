package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.Optional;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;

/**
 * What the real cache logged, over those of the measured requests for which the log says.
 *
 * @param repeats how many of them are for an object that was asked for before
 */
public record Observed(long requests, long hits, long repeats, double byteHitRatio)
    implements Serializable {
  /** Nothing, if no measured request is marked as a hit or a miss. */
  public static Optional<Observed> of(Trace trace, long firstMeasured) {
    if (!trace.has(Field.LOGGED)) {
      return Optional.empty();
    }
    long requests = 0;
    long hits = 0;
    long repeats = 0;
    long bytes = 0;
    long hitBytes = 0;
    int seen = 0;
    for (long i = 0; i < trace.requests(); i++) {
      boolean repeat = trace.object(i) < seen;
      seen += repeat ? 0 : 1;
      if (i >= firstMeasured && trace.logged(i) != Logged.UNKNOWN) {
        boolean hit = trace.logged(i) == Logged.HIT;
        requests++;
        repeats += repeat ? 1 : 0;
        bytes += trace.bytes(i);
        hits += hit ? 1 : 0;
        hitBytes += hit ? trace.bytes(i) : 0;
      }
    }
    return requests == 0
        ? Optional.empty()
        : Optional.of(
            new Observed(requests, hits, repeats, (double) hitBytes / Math.max(1, bytes)));
  }

  public double hitRatio() {
    return (double) hits / requests;
  }

  /** Warns if the real cache is ten points or more above one that never evicts. */
  public Optional<Warning> aboveBound() {
    if (10 * (hits - repeats) < requests) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.ABOVE_BOUND,
            "The real cache logged a hit ratio of "
                + Human.percent(hitRatio())
                + ", but an infinite cache would reach only "
                + Human.percent((double) repeats / requests)
                + " on these URLs, so the results are too low. Either the cache was full before the"
                + " log began: use a longer log, or more training. Or its key leaves out a part of"
                + " the URL, such as the host or the query: set ignoreHost or ignoreQuery."));
  }
}
