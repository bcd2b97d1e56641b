package org.cachesim.internal.experiment.advice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.cachesim.internal.simulation.http.Call;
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

  private LoggedAges() {}

  /** In seconds; 0 if hits are not the more likely at any age. */
  static long oldestThatHits(Trace trace) {
    long[] fetched = new long[trace.objects()];
    Arrays.fill(fetched, Long.MIN_VALUE);
    Map<Long, long[]> hitsLessMisses = new HashMap<>();
    Call call = new Call(trace);
    for (long request = 0; request < trace.requests(); request++) {
      Logged logged = trace.logged(request);
      if (call.at(request).isStorable() && logged != Logged.UNKNOWN) {
        if (fetched[call.object()] != Long.MIN_VALUE) {
          hitsLessMisses
                  .computeIfAbsent(
                      rounded(call.second() - fetched[call.object()]), age -> new long[1])[0] +=
              logged == Logged.HIT ? 1 : -1;
        }
        fetched[call.object()] = logged == Logged.HIT ? fetched[call.object()] : call.second();
      }
    }
    long oldest = 0;
    long best = 0;
    long sum = 0;
    for (Map.Entry<Long, long[]> age : new TreeMap<>(hitsLessMisses).entrySet()) {
      sum += age.getValue()[0];
      if (sum > best) {
        best = sum;
        oldest = age.getKey();
      }
    }
    return oldest;
  }

  private static long rounded(long seconds) {
    int dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(seconds) - BITS);
    return seconds >> dropped << dropped;
  }
}
