package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** How long the training part and the measured part last, by the log's clock. */
public record Timeline(Duration training, Duration measured) implements Serializable {
  static Optional<Timeline> of(Trace trace, long firstMeasured) {
    long first = trace.timeMicros(0);
    long split = trace.timeMicros(firstMeasured);
    long last = trace.timeMicros(trace.requests() - 1);
    return trace.has(Field.TIME) && last > first
        ? Optional.of(new Timeline(between(first, split), between(split, last)))
        : Optional.empty();
  }

  private static Duration between(long fromMicros, long toMicros) {
    return Duration.of(toMicros - fromMicros, ChronoUnit.MICROS);
  }
}
