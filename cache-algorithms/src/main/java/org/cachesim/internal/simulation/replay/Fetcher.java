package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.core.Core;
import org.cachesim.internal.simulation.core.Lookup;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;

/** Sends the misses and prefetches of a cache that runs a policy to the caches behind it. */
final class Fetcher {
  private final Trace trace;
  private final Core core;
  private final Upstream upstream;
  private final boolean http;
  private final Fetch fetch = new Fetch();

  Fetcher(Trace trace, Core core, Upstream upstream) {
    this.trace = trace;
    this.core = core;
    this.upstream = upstream;
    http = trace.has(Field.EXCHANGE);
  }

  /** Takes a request that has just missed, and the size of its response. */
  void missed(Lookup request, long size) {
    long logged = trace.bytes(request.index());
    fetch.start(request.object(), size, request.timeMicros(), request.lifetimeMicros());
    fetch.dueBytes = logged;
    fetch.dueMicros = 1000L * request.fetchMillis();
    if (!http) {
      fetch.asAsked(logged, false);
    } else if (request.isBrokenOff()) {
      fetch.bytes = logged;
      fetch.brokenOff = true;
    }
    send(request);
  }

  void prefetched(Lookup prefetch) {
    fetch.start(
        prefetch.object(), prefetch.size(), prefetch.timeMicros(), prefetch.lifetimeMicros());
    fetch.purpose = Fetch.Purpose.PREFETCH;
    send(prefetch);
  }

  private void send(Lookup request) {
    upstream.answer(fetch);
    long freshUntil = core.backdate(request, fetch.bornMicros, fetch.lifetimeMicros);
    if (freshUntil != Core.NOT_KEPT) {
      upstream.kept(fetch, freshUntil);
    }
  }
}
