package org.cachesim.internal.model.usage.visit;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.trace.Trace;

/** Tells where visits begin. A visit is a user's run of requests with no gap above 30 minutes. */
public final class VisitClock {
  private static final long LONGEST_GAP_MICROS = TimeUnit.MINUTES.toMicros(30);

  private final Trace trace;
  private final long[] visitEnds;

  public VisitClock(Trace trace) {
    this.trace = trace;
    visitEnds = new long[trace.users()];
    Arrays.fill(visitEnds, Long.MIN_VALUE);
  }

  /** Takes the next request, and says whether it begins a visit. */
  public boolean advance(long request) {
    int user = trace.user(request);
    long now = trace.timeMicros(request);
    boolean begins = isAway(user, now);
    visitEnds[user] = now + LONGEST_GAP_MICROS;
    return begins;
  }

  /** Whether a user has no live visit at this time. */
  public boolean isAway(int user, long timeMicros) {
    return timeMicros > visitEnds[user];
  }
}
