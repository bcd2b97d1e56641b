package org.cachesim.internal.simulation.profile;

import org.cachesim.internal.simulation.breakdown.MissCauses;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.trace.Trace;

/**
 * Replays one cache to learn which objects it misses, and why. Of a long trace it takes only the
 * start, split in the same proportion, so that the list never costs as much as a cell.
 */
final class MissCount {

  private static final long MOST_REPLAYED = 1_000_000;

  private final Demand demand;
  private final Trace trace;
  private final long from;
  private final long to;
  private final Profile.Subject cache;
  private final int[] misses;
  private final MissCauses causes;

  MissCount(Demand demand, Profile.Subject cache) {
    this.demand = demand;
    trace = demand.requests();
    to = Math.min(trace.requests(), MOST_REPLAYED);
    from = Math.multiplyExact(demand.firstMeasured(), to) / trace.requests();
    this.cache = cache;
    causes = new MissCauses(demand, from, cache.ttl());
    misses = new int[trace.objects()];
  }

  void replay() {
    Call call = new Call(trace);
    Replay.serveUntil(
        cache.design().start(demand, cache.capacity()),
        to,
        causes,
        (request, outcome) -> {
          if (request >= from && !outcome.hit && call.at(request).isStorable()) {
            misses[call.object()]++;
          }
        });
  }

  MissSplit split() {
    return causes.split(cache.design().name(), cache.cacheBytes());
  }

  /** The outcome of {@link #replay}. */
  MostMissed most() {
    return new MostMissed(
        cache.design().name(), cache.cacheBytes(), from, to, MostMissed.top(trace, misses));
  }
}
