package org.cachesim.internal.simulation.core;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.trace.Trace;

/** Until when each resident copy is fresh. */
final class Freshness {
  private static final long FOR_EVER = Long.MAX_VALUE / 2;

  private final boolean forced;
  private final long usualMicros;
  private final long[] freshUntil;

  Freshness(Expiry expiry, int objects) {
    forced = expiry.forced() != null;
    Duration usual = forced ? expiry.forced() : expiry.usual();
    usualMicros = usual == null ? FOR_EVER : TimeUnit.MICROSECONDS.convert(usual);
    freshUntil = new long[objects];
  }

  private long lifetime(long said) {
    return forced || said == Trace.NO_LIFETIME ? usualMicros : said;
  }

  /** Whether a response would be stale as soon as it came. */
  boolean isStaleAtOnce(Lookup request) {
    return lifetime(request.lifetimeMicros()) == 0;
  }

  void fetched(Lookup request) {
    date(request.object(), request.timeMicros(), request.lifetimeMicros());
  }

  /**
   * Notes when the origin sent a copy, and what it said of its lifetime. It gives the end of that.
   */
  long date(int object, long bornMicros, long said) {
    freshUntil[object] = bornMicros + lifetime(said);
    return freshUntil[object];
  }

  boolean isExpired(Lookup request) {
    return isExpired(request.object(), request.timeMicros());
  }

  boolean isExpired(int object, long timeMicros) {
    return timeMicros > freshUntil[object];
  }
}
