package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.support.thread.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a whole trace. Its size depends neither on the requests nor on the objects.
 *
 * @param sizes the bands from the smallest object's to the largest's
 * @param types those that occur; none if the trace has no column for them
 * @param timeline null if the log has no times, or only one
 * @param mostMissed those of the real cache, if the log has its verdicts
 * @param misses null for several caches
 */
public record Profile(
    Popularity popularity,
    List<SizeBand> sizes,
    List<TypeShare> types,
    @Nullable Timeline timeline,
    MostMissed mostMissed,
    @Nullable MissSplit misses)
    implements Serializable {
  /**
   * The cache whose misses are looked into.
   *
   * @param cacheBytes its size as it is shown
   * @param capacity its size as it is replayed
   */
  public record Subject(Design design, long cacheBytes, long capacity, @Nullable Duration ttl) {}

  /** What is stored on its own: objects, or their slices. */
  public long objects() {
    return sizes.stream().mapToLong(SizeBand::objects).sum();
  }

  /** The sum of their sizes, with those that are never fresh, which the footprint leaves out. */
  public long bytes() {
    return sizes.stream().mapToLong(SizeBand::footprintBytes).sum();
  }

  /** The requests for those. */
  public long lookups() {
    return sizes.stream().mapToLong(SizeBand::requests).sum();
  }

  /** Counts the requests and replays any cache, at the same time if there are two workers. */
  public static Profile of(Demand demand, @Nullable Subject cache, Workers workers) {
    Census census = new Census(demand);
    Optional<MissCount> misses = Optional.ofNullable(cache).map(one -> new MissCount(demand, one));
    List<Runnable> passes = List.of(() -> misses.ifPresent(MissCount::replay), census::count);
    workers.forEach(passes.size(), i -> passes.get(i).run());
    return new Profile(
        census.popularity(),
        census.sizes(),
        census.types(),
        Timeline.of(demand.requests(), demand.firstMeasured()).orElse(null),
        MostMissed.asLogged(demand.requests(), demand.firstMeasured())
            .or(() -> misses.map(MissCount::most))
            .orElse(MostMissed.NONE),
        misses.map(MissCount::split).orElse(null));
  }
}
