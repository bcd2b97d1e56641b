package org.cachesim.internal.model.classifier.feature;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Trace;

/**
 * The sliding window that features look back over and labels look ahead over.
 *
 * @param micros its length
 * @param trainingMicros the training part's duration
 */
public record Window(long micros, long trainingMicros) {
  private static final long USUAL_MICROS = TimeUnit.MINUTES.toMicros(30);

  /** The chosen length or else 30 minutes, cut to a quarter of the training part's duration. */
  public static Window of(Trace trace, long trainingRequests, Optional<Duration> chosen) {
    long duration =
        trainingRequests == 0 ? 0 : trace.timeMicros(trainingRequests - 1) - trace.timeMicros(0);
    long micros =
        chosen.map(TimeUnit.MICROSECONDS::convert).orElse(Math.min(USUAL_MICROS, duration / 4));
    return new Window(micros, duration);
  }

  public double seconds() {
    return micros / 1e6;
  }

  /** How many rows a training part of this length gives, or an error if it gives none. */
  public long trainingRows(Trace trace, long trainingRequests) {
    long rows = completeWithin(trace, trainingRequests);
    if (rows == 0) {
      throw new BadInputException(
          "the classifier has no rows to learn from: "
              + (trainingRequests == 0
                  ? "the training part is empty, or has nothing that can be stored. Set training above 0, or higher."
                  : "the training part ("
                      + Human.count(trainingRequests, "request")
                      + " in "
                      + Human.count(TimeUnit.MICROSECONDS.toSeconds(trainingMicros))
                      + " s) ends before the window of any request does. Make training longer, or window shorter."));
    }
    return rows;
  }

  /** How many leading requests have their whole window, and so their label, within this many. */
  public long completeWithin(Trace trace, long requests) {
    if (requests == 0) {
      return 0;
    }
    long seenUntil = trace.timeMicros(requests - 1);
    if (requests < trace.requests() && trace.timeMicros(requests) == seenUntil) {
      seenUntil--; // More is still to come at this very time.
    }
    return trace.firstRequestFrom(seenUntil - micros + 1);
  }
}
