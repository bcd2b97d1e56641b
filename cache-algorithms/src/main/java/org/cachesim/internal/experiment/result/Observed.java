package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.Optional;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;

/** What the real cache logged, over those of the measured requests for which the log says. */
public record Observed(long requests, double hitRatio, double byteHitRatio)
    implements Serializable {
  /** Nothing, if no measured request is marked as a hit or a miss. */
  public static Optional<Observed> of(Trace trace, long firstMeasured) {
    if (!trace.has(Field.LOGGED)) {
      return Optional.empty();
    }
    long requests = 0;
    long hits = 0;
    long bytes = 0;
    long hitBytes = 0;
    for (long i = firstMeasured; i < trace.requests(); i++) {
      if (trace.logged(i) != Logged.UNKNOWN) {
        requests++;
        bytes += trace.bytes(i);
      }
      if (trace.logged(i) == Logged.HIT) {
        hits++;
        hitBytes += trace.bytes(i);
      }
    }
    return requests == 0
        ? Optional.empty()
        : Optional.of(new Observed(requests, (double) hits / requests, (double) hitBytes / bytes));
  }
}
