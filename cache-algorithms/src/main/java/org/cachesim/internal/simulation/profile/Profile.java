package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import java.util.List;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.replay.CacheDesign;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a whole trace. Its size depends neither on the requests nor on the objects.
 *
 * @param sizes the bands from the smallest object's to the largest's
 * @param types those that occur; none if the trace has no column for them
 * @param timeline null if the log has no times, or only one
 */
public record Profile(
    Popularity popularity,
    List<SizeBand> sizes,
    List<TypeShare> types,
    @Nullable Timeline timeline,
    MostMissed mostMissed)
    implements Serializable {

  /**
   * Counts the requests and replays a cache, at the same time if there are two workers.
   *
   * @param design the policy whose misses are counted, in a cache of {@code cacheBytes}
   */
  public static Profile of(Models models, CacheDesign design, long cacheBytes) {
    Trace trace = models.trace();
    Census census = new Census(trace);
    MissCount misses = new MissCount(trace, models.trainingRequests(), design, cacheBytes);
    List<Runnable> passes = List.of(misses::replay, census::count);
    models.workspace().workers().forEach(passes.size(), i -> passes.get(i).run());
    return new Profile(
        census.popularity(),
        census.sizes(),
        census.types(),
        Timeline.of(trace, models.trainingRequests()).orElse(null),
        misses.most());
  }
}
