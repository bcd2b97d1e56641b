package org.cachesim.internal.simulation.replay;

import java.time.Duration;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The rules of replay. This class is a template that {@link Engine} copies, so it has one
 * constructor, and no lambda or nested class.
 */
final class RequestLoop extends Engine {
  private static final int BATCH = 256;

  private final Trace trace;
  private final long firstMeasured;
  private final Residency cache;
  private final Policy policy;
  private final @Nullable Freshness freshness;
  private final @Nullable Prefetching prefetching;
  private final Cursor request;
  private final int[] objects = new int[BATCH];
  private final long[] sizes = new long[BATCH];

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private int preloaded;

  private long position;
  private long hits;
  private long bytes;
  private long hitBytes;
  private long evictions;
  private long fetchMicros;
  private long savedMicros;

  RequestLoop(
      Trace trace,
      long firstMeasured,
      Residency cache,
      CacheDesign.Parts parts,
      @Nullable Duration ttl) {
    this.trace = trace;
    this.firstMeasured = firstMeasured;
    this.cache = cache;
    policy = parts.policy();
    request = new Cursor(trace);
    freshness = ttl == null ? null : new Freshness(ttl, trace.objects());
    prefetching =
        parts.prefetcher() == null ? null : new Prefetching(trace, parts.prefetcher(), this);
  }

  @Override
  public boolean serveNext() {
    int object = trace.object(position);
    return serve(object, trace.size(object));
  }

  @Override
  public void serveUntil(long end) {
    while (position < end) {
      serveBatch((int) Math.min(BATCH, end - position));
    }
  }

  private void serveBatch(int count) {
    // Loads that do not depend on one another wait for memory together, not in turn.
    for (int i = 0; i < count; i++) {
      objects[i] = trace.object(position + i);
      sizes[i] = trace.size(objects[i]);
    }
    if (policy instanceof Preloading state) {
      int sum = 0;
      for (int i = 0; i < count; i++) {
        sum += state.preload(objects[i]);
      }
      preloaded = sum;
    }
    for (int i = 0; i < count; i++) {
      serve(objects[i], sizes[i]);
    }
  }

  private boolean serve(int object, long size) {
    request.moveTo(position, object, size);
    long logged = request.bytes();
    long fetch = 1000L * request.fetchMillis();
    bytes += logged;
    fetchMicros += fetch;
    policy.onRequest(request);
    boolean hit = cache.contains(object);
    if (hit) {
      policy.onHit(request);
      hit = freshness == null || !freshness.renewIfExpired(request);
    } else {
      store(request);
    }
    if (hit) {
      hits++;
      hitBytes += logged;
      savedMicros += prefetching == null ? fetch : prefetching.hit(request, fetch);
    }
    if (prefetching != null) {
      prefetching.served(request, position >= firstMeasured);
    }
    position++;
    return hit;
  }

  @Override
  boolean store(Cursor newcomer) {
    long size = newcomer.size();
    if (size > cache.capacity() || !policy.admit(newcomer)) {
      return false;
    }
    while (size > cache.capacity() - cache.usedBytes()) {
      int victim = policy.victim(newcomer);
      cache.remove(victim);
      evictions++;
      policy.onEvict(victim);
      if (prefetching != null) {
        prefetching.evicted(victim);
      }
    }
    cache.add(newcomer.object(), size);
    if (freshness != null) {
      freshness.fetched(newcomer);
    }
    policy.onInsert(newcomer);
    return true;
  }

  @Override
  public Cache cache() {
    return cache;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public Counts counts() {
    return new Counts(
        position,
        hits,
        bytes,
        hitBytes,
        evictions,
        fetchMicros,
        savedMicros,
        prefetching == null ? null : prefetching.counts());
  }
}
