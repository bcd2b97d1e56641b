package org.cachesim.internal.simulation.replay;

import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.SliceKeys;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Serves requests from a cache that runs a policy, by the lookups that each makes. */
final class LookupCache implements HttpCache {
  private final Engine engine;
  private final Trace lookups;
  private final Demand.Links links;

  LookupCache(Engine engine, Trace lookups, Demand.Links links) {
    this.engine = engine;
    this.lookups = lookups;
    this.links = links;
  }

  @Override
  public void serve(Call call, Served served) {
    if (!call.isStorable()) {
      served.pass(call);
      return;
    }
    if (links.replacing().getByte(engine.position()) != 0) {
      purge(call.object());
    }
    long saved = engine.savedMicros();
    served.cause = null;
    served.hit = true;
    served.hitBytes = 0;
    served.fetchedBytes = 0;
    for (long at = engine.position(), end = at + links.counts().getInt(at); at < end; at++) {
      if (at + 1 < end ? engine.serveNextPart() : engine.serveNext()) {
        served.hitBytes += lookups.bytes(at);
      } else {
        served.hit = false;
        served.fetchedBytes += call.isBrokenOff() ? lookups.bytes(at) : lookups.sizeAt(at);
      }
    }
    served.savedMicros = engine.savedMicros() - saved;
  }

  @Override
  public void purge(int object) {
    for (int key = object; key != SliceKeys.NONE; key = links.keys().next(key)) {
      engine.remove(links.ids().find(key));
    }
  }

  @Override
  public long evictions() {
    return engine.counts().evictions();
  }

  Counts.@Nullable Prefetch prefetches() {
    return engine.counts().prefetch();
  }

  /** The engine knows only lookups, so this says which slice of which object each is. */
  void fetchFrom(Upstream upstream) {
    engine.fetchFrom(
        new Upstream() {
          @Override
          public void answer(Fetch fetch) {
            int key = links.ids().original(fetch.key);
            fetch.object = links.keys().object(key);
            upstream.answer(
                fetch.ofSlice(
                    links.keys().slice(key), links.sliceBytes().applyAsLong(fetch.object)));
          }

          @Override
          public void kept(Fetch answered, long freshUntil) {
            upstream.kept(answered, freshUntil);
          }
        });
  }

  @Override
  public int keys() {
    return engine.keys();
  }

  @Override
  public boolean isFresh(int key, long timeMicros) {
    return engine.isFresh(key, timeMicros);
  }

  @Override
  public boolean suits(int key, Call call, long size) {
    return engine.suits(key, call, size);
  }
}
