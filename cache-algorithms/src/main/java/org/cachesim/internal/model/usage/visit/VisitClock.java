package org.cachesim.internal.model.usage.visit;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.cachesim.internal.trace.Trace;

/** Tells where visits, which are runs of one user's requests, begin and end. */
public final class VisitClock {
  private static final Duration LONGEST_GAP = Duration.ofMinutes(30);

  private final Trace trace;
  private final boolean lastsWhileBusy;
  private final long limitMicros;

  /** For each user, the time that the limit counts from. */
  private final long[] since;

  public VisitClock(Trace trace, VisitRule rule) {
    this.trace = trace;
    lastsWhileBusy = rule.longest().isEmpty();
    limitMicros = TimeUnit.MICROSECONDS.convert(rule.longest().orElse(LONGEST_GAP));
    since = new long[trace.users()];
    Arrays.fill(since, Long.MIN_VALUE);
  }

  /** Takes the next request, and says whether it begins a visit. */
  public boolean advance(long request) {
    int user = trace.user(request);
    long now = trace.timeMicros(request);
    boolean begins = isAway(user, now);
    if (begins || lastsWhileBusy) {
      since[user] = now;
    }
    return begins;
  }

  /** Whether every request puts off the end of its visit. */
  public boolean lastsWhileBusy() {
    return lastsWhileBusy;
  }

  /** Whether a user has no live visit at this time. */
  public boolean isAway(int user, long timeMicros) {
    return since[user] == Long.MIN_VALUE || timeMicros - since[user] > limitMicros;
  }
}
