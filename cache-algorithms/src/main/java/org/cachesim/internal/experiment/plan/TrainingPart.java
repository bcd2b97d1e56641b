package org.cachesim.internal.experiment.plan;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** The leading part of a trace, which trains models and warms caches and is not measured. */
public record TrainingPart(String text, ToLongFunction<Trace> length) {
  /** A share such as {@code 30%} or {@code 0.3}, a number of requests, or a duration. */
  public static TrainingPart parse(String written) {
    String text = written.strip();
    if (text.matches("\\d+")) {
      long requests = Quantities.integer(text, 0, Long.MAX_VALUE);
      return new TrainingPart(text, trace -> requests);
    }
    if (text.matches("[\\d.]+\\s*[a-zA-Z]+")) {
      long micros = TimeUnit.MICROSECONDS.convert(Quantities.duration(text));
      return new TrainingPart(text, trace -> requestsWithin(trace, micros));
    }
    if (text.matches("[\\d.]+\\s*%?")) {
      BigDecimal share = Quantities.share(text);
      if (share.compareTo(BigDecimal.ONE) < 0) {
        return new TrainingPart(
            text, trace -> share.multiply(BigDecimal.valueOf(trace.requests())).longValue());
      }
    }
    throw new BadInputException(
        Printable.quote(text)
            + " is not a training part. Write a share below 100% (30%), a number of requests (10000) or a duration (6h).");
  }

  private static long requestsWithin(Trace trace, long micros) {
    if (!trace.has(Field.TIME)) {
      throw new BadInputException(
          "training is a duration, and this trace has no times. Write a share (30%) or a number of requests (10000).");
    }
    return trace.firstRequestFrom(trace.timeMicros(0) + micros);
  }

  /** Its number of requests, which must leave some to measure. */
  public long requests(Trace trace) {
    long requests = length.applyAsLong(trace);
    if (requests >= trace.requests()) {
      throw new BadInputException(
          "training="
              + text
              + " takes all "
              + Human.count(trace.requests(), "request")
              + " of the trace, and leaves none to measure. Shorten it, or give a longer log.");
    }
    return requests;
  }
}
