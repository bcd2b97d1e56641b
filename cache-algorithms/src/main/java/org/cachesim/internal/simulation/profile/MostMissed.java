package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The objects that one cache missed most often.
 *
 * @param policy that of the cache, or null for the real one, whose size is then 0
 * @param from the index of the first request that was counted
 * @param to the index after the last; short of the end, if the trace is long
 * @param objects by misses and then by size, both falling
 */
public record MostMissed(
    @Nullable String policy, long cacheBytes, long from, long to, List<Missed> objects)
    implements Serializable {

  /** One of them. Its URL has no user info and no query values, but is other people's text. */
  public record Missed(String url, long sizeBytes, long misses) implements Serializable {}

  /** Where no cache was looked into. */
  static final MostMissed NONE = new MostMissed("", 0, 0, 0, List.of());

  private static final int LISTED = 10;

  /** Those of the real cache over the measured part, unless it logged no hit there. */
  static Optional<MostMissed> asLogged(Trace trace, long from) {
    if (!trace.has(Field.LOGGED)) {
      return Optional.empty();
    }
    int[] misses = new int[trace.objects()];
    boolean hits = false;
    for (long request = from; request < trace.requests(); request++) {
      Logged logged = trace.logged(request);
      hits |= logged == Logged.HIT;
      misses[trace.object(request)] +=
          logged == Logged.MISS || logged == Logged.UNCACHEABLE ? 1 : 0;
    }
    return hits
        ? Optional.of(new MostMissed(null, 0, from, trace.requests(), top(trace, misses)))
        : Optional.empty();
  }

  /** From each object's misses. Of equal objects, the one that was seen first is listed. */
  static List<Missed> top(Trace trace, int[] misses) {
    Comparator<Integer> order =
        Comparator.comparingInt((Integer object) -> misses[object]).thenComparingLong(trace::size);
    List<Integer> top = new ArrayList<>();
    for (int object = 0; object < misses.length; object++) {
      if (misses[object] > 0
          && (top.size() < LISTED || misses[object] >= misses[top.get(LISTED - 1)])) {
        int place = top.size();
        while (place > 0 && order.compare(object, top.get(place - 1)) > 0) {
          place--;
        }
        top.add(place, object);
        top.subList(Math.min(LISTED, top.size()), top.size()).clear();
      }
    }
    return top.stream()
        .map(
            object ->
                new Missed(Redaction.of(trace.url(object)), trace.size(object), misses[object]))
        .toList();
  }
}
