package org.cachesim.internal.simulation.replay;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What happened over a run of requests.
 *
 * @param fetchedBytes what the origin sent, prefetches aside
 * @param fetchMicros the fetch time of all the requests
 * @param savedMicros the part of it that the cache saved
 * @param prefetch null without a prefetcher
 */
public record Counts(
    long requests,
    long hits,
    long bytes,
    long hitBytes,
    long fetchedBytes,
    long evictions,
    long fetchMicros,
    long savedMicros,
    @Nullable Prefetch prefetch)
    implements Serializable {

  /**
   * A prefetcher's accounts.
   *
   * @param predicted the objects that it named
   * @param fetched those that were not resident and fitted
   * @param used those that were then asked for while resident
   * @param late the used ones that were asked for before their fetch time had passed
   * @param bytes the sizes of the fetched ones; with several caches, what the origin sent for them
   */
  public record Prefetch(long predicted, long fetched, long used, long late, long bytes)
      implements Serializable {
    public static final Prefetch NONE = new Prefetch(0, 0, 0, 0, 0);

    /** With those of another cache, if it has a prefetcher. */
    public Prefetch plus(@Nullable Prefetch other) {
      return other == null
          ? this
          : new Prefetch(
              predicted + other.predicted,
              fetched + other.fetched,
              used + other.used,
              late + other.late,
              bytes + other.bytes);
    }

    public long wasted() {
      return fetched - used;
    }
  }

  /** What has happened since a moment before any prefetch. */
  public Counts since(Counts start) {
    return new Counts(
        requests - start.requests,
        hits - start.hits,
        bytes - start.bytes,
        hitBytes - start.hitBytes,
        fetchedBytes - start.fetchedBytes,
        evictions - start.evictions,
        fetchMicros - start.fetchMicros,
        savedMicros - start.savedMicros,
        prefetch);
  }
}
