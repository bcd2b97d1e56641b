package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Served;
import org.jspecify.annotations.Nullable;

/** Adds up what became of requests that are served one at a time. */
public final class Accounts {
  private long requests;
  private long hits;
  private long bytes;
  private long hitBytes;
  private long fetchedBytes;
  private long fetchMicros;
  private long savedMicros;

  /** Takes the next request's outcome, with its logged bytes and its fetch time. */
  public void add(Served outcome, long itsBytes, long itsFetchMicros) {
    requests++;
    hits += outcome.hit ? 1 : 0;
    bytes += itsBytes;
    hitBytes += outcome.hitBytes;
    fetchedBytes += outcome.fetchedBytes;
    fetchMicros += itsFetchMicros;
    savedMicros += outcome.savedMicros;
  }

  /** The number so far, which is also the index of the next. */
  public long requests() {
    return requests;
  }

  public long fetchedBytes() {
    return fetchedBytes;
  }

  /** These sums, with what only the cache knows. */
  public Counts counts(long evictions, Counts.@Nullable Prefetch prefetch) {
    return new Counts(
        requests,
        hits,
        bytes,
        hitBytes,
        fetchedBytes,
        evictions,
        fetchMicros,
        savedMicros,
        prefetch);
  }
}
