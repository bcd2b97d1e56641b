package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Walks a trace and its purges through an {@link HttpCache}, and keeps the accounts. */
public final class HttpLoop implements Member {
  private final Trace trace;
  private final HttpCache cache;
  private final @Nullable LookupCache policy;
  private final Call call;
  private final Served unseen = new Served();
  private final Accounts accounts = new Accounts();

  private long purge;

  /** Takes a server's model. */
  public HttpLoop(Trace trace, HttpCache cache) {
    this(trace, cache, null);
  }

  HttpLoop(Trace trace, LookupCache cache) {
    this(trace, cache, cache);
  }

  private HttpLoop(Trace trace, HttpCache cache, @Nullable LookupCache policy) {
    this.trace = trace;
    this.cache = cache;
    this.policy = policy;
    call = new Call(trace);
  }

  @Override
  public boolean serveNext() {
    serveNext(unseen);
    return unseen.hit;
  }

  @Override
  public void serveNext(Served served) {
    long position = position();
    for (Purges purges = trace.purges(); purges.before(purge) == position; purge++) {
      if (purges.object(purge) >= 0) {
        cache.purge(purges.object(purge));
      }
    }
    cache.serve(call.at(position), served);
    accounts.add(served, call.bytes(), call.fetchMicros());
  }

  @Override
  public void serveUntil(long end) {
    while (position() < end) {
      serveNext();
    }
  }

  @Override
  public long position() {
    return accounts.requests();
  }

  @Override
  public Counts counts() {
    return accounts.counts(cache.evictions(), policy == null ? null : policy.prefetches());
  }

  @Override
  public void fetchFrom(Upstream upstream) {
    call.fetchFrom(upstream);
    if (policy != null) {
      policy.fetchFrom(upstream);
    }
  }

  @Override
  public int keys() {
    return cache.keys();
  }

  @Override
  public boolean isFresh(int key, long timeMicros) {
    return cache.isFresh(key, timeMicros);
  }

  @Override
  public boolean suits(int key, Call asked, long size) {
    return cache.suits(key, asked, size);
  }
}
