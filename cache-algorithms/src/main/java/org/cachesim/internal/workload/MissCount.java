package org.cachesim.internal.workload;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.replay.CacheDesign;
import org.cachesim.internal.replay.Engine;
import org.cachesim.internal.trace.Trace;

/** Replays one cache to learn which objects it misses. */
final class MissCount {
  private static final int LISTED = 10;

  private final Trace trace;
  private final long firstMeasured;
  private final CacheDesign design;
  private final long cacheBytes;
  private final long[] misses;

  MissCount(Trace trace, long firstMeasured, CacheDesign design, long cacheBytes) {
    this.trace = trace;
    this.firstMeasured = firstMeasured;
    this.design = design;
    this.cacheBytes = cacheBytes;
    misses = new long[trace.objects()];
  }

  void replay() {
    Engine engine = Engine.start(trace, firstMeasured, design, cacheBytes);
    engine.serveUntil(firstMeasured);
    for (long i = firstMeasured; i < trace.requests(); i++) {
      if (!engine.serveNext()) {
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
    return new MostMissed(design.name(), cacheBytes, top.stream().map(this::missed).toList());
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
