package org.cachesim.internal.experiment.advice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;

/**
 * Reads a lifetime off the log: the age of a copy, since its last logged miss, that best parts the
 * hits from the misses. A replay with a lifetime that is only nearly right falls out of step with
 * the real cache, so trying lifetimes in turn can pass over the right one.
 */
final class LoggedAges {
  /** An age keeps so many of its leading bits, which bounds the memory. */
  private static final int BITS = 12;

  private static final int FEWEST_MISSES = 20;

  /** Repeated requests by a number of seconds. */
  private static final class Ages {
    private final Map<Long, long[]> hitsLessMisses = new HashMap<>();
    private long hits;
    private long misses;

    void add(long seconds, boolean hit) {
      int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(seconds) - BITS);
      hitsLessMisses.computeIfAbsent(seconds >> dropped << dropped, age -> new long[1])[0] +=
          hit ? 1 : -1;
      hits += hit ? 1 : 0;
      misses += hit ? 0 : 1;
    }

    Cut best() {
      Cut best = new Cut(0, hits);
      long wrong = hits;
      for (Map.Entry<Long, long[]> age : new TreeMap<>(hitsLessMisses).entrySet()) {
        wrong -= age.getValue()[0];
        best = wrong < best.wrong ? new Cut(age.getKey(), wrong) : best;
      }
      return best;
    }
  }

  /** If all requests up to this age were hits, and no others, so many verdicts would be wrong. */
  private record Cut(long seconds, long wrong) {}

  private final Ages sinceFetch = new Ages();
  private final Ages sinceUse = new Ages();

  /** Of the misses, only those that were logged as expired. */
  private final Ages untilExpired = new Ages();

  LoggedAges(Trace trace) {
    long[] fetched = new long[trace.objects()];
    long[] used = new long[trace.objects()];
    Arrays.fill(fetched, Long.MIN_VALUE);
    Call call = new Call(trace);
    for (long request = 0; request < trace.requests(); request++) {
      if (call.at(request).isStorable() && trace.logged(request) != Logged.UNKNOWN) {
        boolean hit = trace.logged(request) == Logged.HIT;
        int object = call.object();
        if (fetched[object] != Long.MIN_VALUE) {
          sinceFetch.add(call.second() - fetched[object], hit);
          sinceUse.add(call.second() - used[object], hit);
          if (hit || Exchange.is(trace.exchange(request), Exchange.EXPIRED)) {
            untilExpired.add(call.second() - fetched[object], hit);
          }
        }
        fetched[object] = hit ? fetched[object] : call.second();
        used[object] = call.second();
      }
    }
  }

  private boolean showsExpiry() {
    return untilExpired.misses >= FEWEST_MISSES
        && 2 * untilExpired.best().wrong < untilExpired.misses;
  }

  /** In seconds; 0 if hits are not the more likely at any age. */
  long oldestThatHits() {
    return (showsExpiry() ? untilExpired : sinceFetch).best().seconds;
  }

  /**
   * The same, if copies do expire. Eviction goes by the time since the last use, so that must
   * explain the verdicts far worse.
   */
  OptionalLong lifetime() {
    long byUse = sinceUse.best().wrong;
    boolean expires =
        showsExpiry() || (byUse >= FEWEST_MISSES && 2 * sinceFetch.best().wrong < byUse);
    return expires ? OptionalLong.of(Math.max(1, oldestThatHits())) : OptionalLong.empty();
  }
}
