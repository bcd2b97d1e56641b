package org.cachesim.internal.simulation.server.varnish;

import org.cachesim.internal.policy.structure.KeyHeap;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.internal.simulation.server.Overhead;
import org.cachesim.internal.simulation.server.Site;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.spi.Options;

/** Serves requests as Varnish does. A miss fetches the whole object, whatever was asked. */
final class VarnishCache implements HttpCache {
  /** An object's structure takes about as much as the headers that Varnish adds for the client. */
  private static final int OWN_BYTES = 0;

  private final Site site;
  private final CopyTable copies;
  private final MallocStore store;

  /**
   * The copies by the end of their grace. Each is freed when it has been kept long enough after
   * that.
   */
  private final KeyHeap graceEnds;

  private final Overhead overhead;
  private final long defaultTtl;
  private final long defaultGrace;
  private final long keep;
  private final long shortlived;

  /** No copy is to be freed before this. */
  private long quietUntil = Long.MAX_VALUE;

  VarnishCache(Site site, long capacity) {
    this.site = site;
    Options options = site.options();
    int objects = site.routing().objects();
    copies = new CopyTable(objects);
    store = new MallocStore(options, capacity, objects, copies, this::evict);
    graceEnds = new KeyHeap(objects);
    overhead = new Overhead(Math.max(1, options.get(Varnish.HEADER_BYTES)), OWN_BYTES);
    defaultTtl = options.get(Varnish.DEFAULT_TTL);
    defaultGrace = options.get(Varnish.DEFAULT_GRACE);
    keep = options.get(Varnish.DEFAULT_KEEP);
    shortlived = options.get(Varnish.SHORTLIVED);
  }

  @Override
  public void serve(Call call, Served served) {
    long now = call.timeMicros();
    expire(now);
    if (call.isPassed()) {
      served.pass(call);
      return;
    }
    int object = call.object();
    served.copy = object;
    boolean matches = copies.matches(object, call, call.size());
    if (matches && now < copies.freshUntil(object)) {
      store.hit(object, now);
      served.set(call, true, 0);
      return;
    }
    // In grace it is served stale and fetched behind; after that the client waits. Both are
    // conditional.
    boolean inGrace = matches && (double) now < graceEnds.key(object);
    boolean unchanged = matches && copies.isUnchanged(object, call, call.size());
    served.set(
        call, inGrace, call.send(call.fetch(object, call.size()).renewing(unchanged, inGrace)));
    long ttl = ttl(call);
    served.cause =
        ttl <= 0
            ? MissCause.UNCACHEABLE
            : copies.cause(object, now >= copies.freshUntil(object) + grace(call));
    fetch(call, ttl);
  }

  private long grace(Call call) {
    return call.graceMicros() == Trace.NO_LIFETIME ? defaultGrace : call.graceMicros();
  }

  private void evict(int object) {
    purge(object);
    copies.blame(object, MissCause.EVICTED);
  }

  private void expire(long now) {
    while (now >= quietUntil) {
      quietUntil =
          graceEnds.isEmpty() ? Long.MAX_VALUE : (long) graceEnds.key(graceEnds.lowest()) + keep;
      if (now >= quietUntil) {
        purge(graceEnds.lowest());
      }
    }
  }

  private void fetch(Call call, long ttl) {
    if (ttl <= 0) {
      return;
    }
    if (ttl <= age(call)) {
      // The built-in VCL stores a mark in its place, so that the next request misses too.
      purge(call.object());
      call.keep(call.timeMicros() - age(call) + ttl);
      return;
    }
    long grace = grace(call);
    long header = overhead.header(call);
    long body = overhead.body(call);
    if (ttl + grace + keep < shortlived) {
      put(call, 0, ttl, grace);
    } else if (!store.allocateHeader(header, call.object())) {
      put(call, 0, Math.min(ttl, shortlived), 0);
    } else if (store.allocateBody(header, body, call.object())) {
      put(call, header + body, ttl, grace);
    } else if (!copies.has(call.object())) {
      copies.renew(call.object(), call.timeMicros() + ttl);
      copies.blame(call.object(), MissCause.EVICTED);
    }
  }

  /** The header {@code Age} has whole seconds. */
  private static long age(Call call) {
    return call.ageMicros() / Times.SECOND * Times.SECOND;
  }

  private long ttl(Call call) {
    long said = site.originsLifetime(call);
    return switch (call.status()) {
      case 200, 203, 204, 206, 300, 301, 304, 404, 410, 414 ->
          said == Trace.NO_LIFETIME ? defaultTtl : said;
      case 302, 307 -> said;
      default -> 0;
    };
  }

  /** Stores a copy in place of any other. With no room it is in Transient, which has no limit. */
  private void put(Call call, long room, long ttl, long grace) {
    int object = call.object();
    long now = call.timeMicros();
    long stale = now - age(call) + ttl;
    purge(object);
    copies.put(object, call, call.size(), room, stale);
    if (room > 0) {
      store.enter(object, now);
    }
    graceEnds.add(object, (double) (stale + grace));
    quietUntil = Math.min(quietUntil, stale + grace + keep);
  }

  @Override
  public void purge(int object) {
    if (copies.has(object)) {
      store.release(object);
      copies.drop(object);
      graceEnds.remove(object);
    }
  }

  @Override
  public long evictions() {
    return store.evictions();
  }

  @Override
  public int keys() {
    return copies.keys();
  }

  @Override
  public boolean isFresh(int key, long timeMicros) {

    return copies.isFresh(key, timeMicros);
  }

  @Override
  public boolean suits(int key, Call call, long size) {
    return copies.matches(key, call, size);
  }
}
