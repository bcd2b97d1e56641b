package org.cachesim.internal.simulation.profile;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.Playback;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.trace.Trace;

/**
 * Replays one cache to learn which objects it misses. Of a long trace it takes only the start,
 * split in the same proportion, so that the list never costs as much as a cell.
 */
final class MissCount {
  private static final int LISTED = 10;
  private static final long MOST_REPLAYED = 1_000_000;

  private final Demand demand;
  private final Trace trace;
  private final long from;
  private final long to;
  private final Design design;
  private final long cacheBytes;
  private final int[] misses;

  MissCount(Demand demand, Design design, long cacheBytes) {
    this.demand = demand;
    trace = demand.requests();
    to = Math.min(trace.requests(), MOST_REPLAYED);
    from = Math.multiplyExact(demand.firstMeasured(), to) / trace.requests();
    this.design = design;
    this.cacheBytes = cacheBytes;
    misses = new int[trace.objects()];
  }

  void replay() {
    Playback engine = design.start(demand, cacheBytes);
    Call call = new Call(trace);
    engine.serveUntil(from);
    for (long i = from; i < to; i++) {
      if (!engine.serveNext() && call.at(i).isStorable()) {
        misses[trace.object(i)]++;
      }
    }
  }

  /** The outcome of {@link #replay}. Of equal objects, the one that was seen first is listed. */
  MostMissed most() {
    List<Integer> top = new ArrayList<>();
    for (int object = 0; object < misses.length; object++) {
      int place = top.size();
      while (place > 0 && isWorse(object, top.get(place - 1))) {
        place--;
      }
      if (place < LISTED && misses[object] > 0) {
        top.add(place, object);
        if (top.size() > LISTED) {
          top.remove(LISTED);
        }
      }
    }
    return new MostMissed(
        design.name(), cacheBytes, from, to, top.stream().map(this::missed).toList());
  }

  private boolean isWorse(int object, int other) {
    return misses[object] == misses[other]
        ? trace.size(object) > trace.size(other)
        : misses[object] > misses[other];
  }

  private MostMissed.Missed missed(int object) {
    return new MostMissed.Missed(
        Redaction.of(trace.url(object)), trace.size(object), misses[object]);
  }
}
