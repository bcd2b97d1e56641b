package org.cachesim.internal.simulation.replay;

import java.util.Arrays;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.core.BrokenContract;
import org.cachesim.internal.simulation.core.Core;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Prefetcher;
import org.cachesim.spi.Request;
import org.jspecify.annotations.Nullable;

/** Runs a prefetcher's rounds against the cache, and keeps its accounts. */
final class Prefetching implements Prefetcher.Round, Preloading {
  private static final long NEVER = -1;

  private final Trace trace;
  private final Prefetcher prefetcher;
  private final long firstMeasured;
  private final Cursor prefetch;
  private final long[] lastRequest;

  /** For a prefetched resident that nobody has asked for yet, the request that set it off. */
  private final long[] setOffBy;

  /** The cache to fetch into, while a round is open. */
  private @Nullable Core open;

  private @Nullable Fetcher fetcher;
  private long index;
  private long predicted;
  private long fetched;
  private long used;
  private long late;
  private long bytes;

  Prefetching(Trace trace, long firstMeasured, Prefetcher prefetcher) {
    this.trace = trace;
    this.prefetcher = prefetcher;
    this.firstMeasured = firstMeasured;
    prefetch = new Cursor(trace);
    lastRequest = new long[trace.objects()];
    setOffBy = new long[trace.objects()];
    Arrays.fill(lastRequest, NEVER);
    Arrays.fill(setOffBy, NEVER);
  }

  void fetchWith(Fetcher own) {
    fetcher = own;
  }

  /** Notes a hit, and gives the time that it saves: less than the fetch's, if that is under way. */
  long hit(Request request, long fetchMicros) {
    long trigger = setOffBy[request.object()];
    if (trigger == NEVER) {
      return fetchMicros;
    }
    used++;
    // Most servers log the end of a transfer. Where one logs the start, the trigger's own duration
    // should come off instead, which is the same on average.
    long asked = request.timeMicros() - 1000L * trace.durationMillis(request.index());
    long lead = Math.max(0, asked - trace.timeMicros(trigger));
    if (lead < fetchMicros) {
      late++;
    }
    return Math.min(lead, fetchMicros);
  }

  /** Notes a request, and runs a round in this cache, if one is given. */
  void served(Request request, @Nullable Core core) {
    index = request.index();
    lastRequest[request.object()] = index;
    setOffBy[request.object()] = NEVER;
    prefetcher.onRequest(request);
    if (core != null) {
      round(request, core);
    }
  }

  /** Runs the round of the request that was last served. */
  void round(Request request, Core core) {
    if (index >= firstMeasured) {
      open = core;
      prefetcher.predict(request, this);
      open = null;
    }
  }

  void left(int object) {
    if (setOffBy[object] == index || lastRequest[object] == index) {
      open = null;
    }
    setOffBy[object] = NEVER;
  }

  @Override
  public int preload(int object) {
    return (int) (lastRequest[object] + setOffBy[object])
        + (open == null ? 0 : open.preload(object));
  }

  @Override
  public boolean fetch(int object) {
    Core core = open;
    if (core == null) {
      return false;
    }
    if (object < 0 || object >= lastRequest.length || lastRequest[object] == NEVER) {
      throw new BrokenContract("predicted " + object + ", which is not an object requested before");
    }
    predicted++;
    Cache cache = core.cache();
    if (!cache.contains(object) && cache.sizeOf(object) <= cache.capacity()) {
      fetched++;
      bytes += cache.sizeOf(object);
      prefetch.moveToPrefetch(index, lastRequest[object], object, cache.sizeOf(object));
      if (core.store(prefetch)) {
        setOffBy[object] = index;
      }
      if (fetcher != null) {
        fetcher.prefetched(prefetch);
      }
    }
    return open != null;
  }

  Counts.Prefetch counts() {
    return new Counts.Prefetch(predicted, fetched, used, late, bytes);
  }
}
