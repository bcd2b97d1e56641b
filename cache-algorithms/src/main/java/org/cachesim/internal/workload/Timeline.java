package org.cachesim.internal.workload;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.replay.Replay;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/**
 * When things happened, in microseconds after the first request.
 *
 * @param sliceMiddles the middle request of each of {@link Replay#slices}
 * @param firstMeasured the first request after the training part
 * @param last the last request
 */
public record Timeline(List<Long> sliceMiddles, long firstMeasured, long last)
    implements Serializable {

  static Optional<Timeline> of(Trace trace, long firstMeasured) {
    long origin = trace.timeMicros(0);
    long last = trace.timeMicros(trace.requests() - 1) - origin;
    if (!trace.has(Field.TIME) || last == 0) {
      return Optional.empty();
    }
    List<Long> middles = new ArrayList<>();
    long start = 0;
    for (long end : Replay.slices(trace.requests())) {
      middles.add(trace.timeMicros((start + end) / 2) - origin);
      start = end;
    }
    return Optional.of(
        new Timeline(List.copyOf(middles), trace.timeMicros(firstMeasured) - origin, last));
  }
}
