package org.cachesim.internal.simulation.replay;

import java.util.Optional;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.core.Clones;
import org.cachesim.internal.simulation.core.Core;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Cache;
import org.cachesim.spi.Policy;
import org.jspecify.annotations.Nullable;

/** Walks the trace and keeps the accounts. This class is a template for {@link Clones}. */
final class RequestLoop extends Engine {
  private static final int BATCH = 256;

  private final Trace trace;
  private final Core core;
  private final Policy policy;
  private final @Nullable Prefetching prefetching;

  private final Cursor request;
  private final int[] objects = new int[BATCH];
  private final long[] sizes = new long[BATCH];
  private final long[] logged = new long[BATCH];
  private final int[] fetchMillis = new int[BATCH];

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private int preloaded;

  private @Nullable Fetcher fetcher;
  private long position;
  private long hits;
  private long bytes;
  private long hitBytes;
  private long fetchMicros;
  private long savedMicros;

  RequestLoop(Trace trace, Core core, Policy policy, Optional<Prefetching> prefetching) {
    this.trace = trace;
    this.core = core;
    this.policy = policy;
    this.prefetching = prefetching.orElse(null);

    request = new Cursor(trace);
  }

  @Override
  public boolean serveNext() {
    return serveOne(true);
  }

  @Override
  public void serveNext(Served outcome) {
    long itsBytes = trace.bytes(position);
    long saved = savedMicros;
    outcome.hit = serveNext();
    outcome.hitBytes = outcome.hit ? itsBytes : 0;
    outcome.fetchedBytes = itsBytes - outcome.hitBytes;
    outcome.savedMicros = savedMicros - saved;
  }

  @Override
  public boolean serveNextPart() {
    return serveOne(false);
  }

  @Override
  public void endRequest() {
    if (prefetching != null) {
      prefetching.round(request, core);
    }
  }

  @Override
  public void serveUntil(long end) {
    while (position < end) {
      serveBatch((int) Math.min(BATCH, end - position));
    }
  }

  private void serveBatch(int count) {
    trace.objects(position, objects, count);
    trace.bytes(position, logged, count);
    trace.fetchMillis(position, fetchMillis, count);
    trace.sizesAt(position, objects, sizes, count);
    preloadBatch(count);
    for (int i = 0; i < count; i++) {
      serve(objects[i], sizes[i], logged[i], fetchMillis[i], true);
    }
  }

  /** Loads that do not depend on one another wait for memory together, not in turn. */
  private void preloadBatch(int count) {
    if (policy instanceof Preloading state) {
      int sum = 0;
      for (int i = 0; i < count; i++) {
        sum += state.preload(objects[i]);
      }
      preloaded = sum;
    }
    if (prefetching != null) {
      for (int i = 0; i < count; i++) {
        preloaded += prefetching.preload(objects[i]);
      }
    }
  }

  private boolean serveOne(boolean last) {
    int object = trace.object(position);
    return serve(
        object,
        trace.sizeAt(position, object),
        trace.bytes(position),
        trace.fetchMillis(position),
        last);
  }

  private boolean serve(int object, long size, long itsBytes, int itsFetchMillis, boolean last) {
    request.moveTo(position, object, size);
    long fetch = 1000L * itsFetchMillis;
    bytes += itsBytes;
    fetchMicros += fetch;
    boolean hit = core.serve(request);
    if (hit) {
      hits++;
      hitBytes += itsBytes;
      savedMicros += prefetching == null ? fetch : prefetching.hit(request, fetch);
    } else if (fetcher != null) {
      fetcher.missed(request, size);
    }
    if (prefetching != null) {
      prefetching.served(request, last ? core : null);
    }
    position++;
    return hit;
  }

  @Override
  public void remove(int object) {
    core.remove(object);
  }

  @Override
  public int preload(int object) {
    return core.preload(object);
  }

  @Override
  public void fetchFrom(Upstream upstream) {
    fetcher = new Fetcher(trace, core, upstream);
    if (prefetching != null) {
      prefetching.fetchWith(fetcher);
    }
  }

  @Override
  public boolean isFresh(int key, long timeMicros) {
    return core.isFresh(key, timeMicros);
  }

  @Override
  public boolean suits(int key, Call call, long size) {
    return !SizeNoise.outgrows(size, core.cache().sizeOf(key));
  }

  @Override
  public Cache cache() {
    return core.cache();
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public long savedMicros() {
    return savedMicros;
  }

  @Override
  public Counts counts() {
    return new Counts(
        position,
        hits,
        bytes,
        hitBytes,
        bytes - hitBytes,
        core.evictions(),
        fetchMicros,
        savedMicros,
        prefetching == null ? null : prefetching.counts());
  }
}
