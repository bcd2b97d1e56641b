package org.cachesim.internal.simulation.server.squid;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.internal.simulation.server.Overhead;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.Site;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Options;

/**
 * Serves requests as Squid does. It passes on ranges and conditions, so such a miss stores nothing.
 */
final class SquidCache implements HttpCache {
  /** The headers that Squid adds for the client are logged, but not stored. */
  private static final int ADDED_HEADERS = 133;

  private static final long NOT_STORED = Long.MIN_VALUE;

  private final Site site;
  private final int objects;
  private final SquidStores stores;
  private final boolean collapses;
  private final Overhead overhead;
  private final long smallest;
  private final long rangeLimit;
  private final long negativeTtl;

  SquidCache(Site site, long memoryBytes, long diskBytes) {
    this.site = site;
    Options options = site.options();
    objects = site.routing().objects();
    // The answer to a HEAD is a copy of its own, whose key follows those of all objects.
    int keys = Math.multiplyExact(site.routing().hasHeads() ? 2 : 1, objects);
    stores = new SquidStores(site, keys, memoryBytes, diskBytes);
    collapses = options.get(Squid.COLLAPSED);
    overhead = new Overhead(Math.max(1, options.get(Squid.HEADER_BYTES)), -ADDED_HEADERS);
    smallest = options.get(Squid.SMALLEST);
    rangeLimit = options.get(Squid.RANGE_LIMIT);
    negativeTtl = options.get(Squid.NEGATIVE_TTL);
  }

  @Override
  public void serve(Call call, Served served) {
    stores.runUntil(call.timeMicros());
    Route route = site.config().routes().get(site.routing().route(call.object()));
    if (call.isPassed() || route.zone() == Route.UNCACHED) {
      stores.passThrough(call.second());
      served.pass(call);
      return;
    }
    CopyTable copies = stores.copies;
    int key = call.isHead() && !copies.has(call.object()) ? objects + call.object() : call.object();
    served.copy = key;
    boolean raced = stores.arrivals.racedTheFetch(key, call);
    if (raced && collapses && !copies.has(key) && call.status() == Exchange.OK) {
      // It shared the response, though that was not kept.
      served.set(call, true, 0);
    } else if (!copies.matches(key, call, call.size()) || (raced && !collapses)) {
      miss(call, route, served);
      served.cause =
          raced && served.cause != MissCause.UNCACHEABLE ? MissCause.FIRST : served.cause;
    } else if (call.timeMicros() < copies.freshUntil(key)) {
      hit(key, call, served);
    } else if (copies.isUnchanged(key, call, call.size())
        && call.lifetimeMicros() != Trace.NEVER_STORED) {
      // The origin answers 304, which takes a page too.
      call.send(call.fetch(key, call.size()).renewing(true, false));
      copies.renew(key, freshUntil(call, route));
      call.keep(copies.freshUntil(key));
      hit(key, call, served);
      stores.passThrough(call.second());
    } else {
      miss(call, route, served);
    }
  }

  private void hit(int key, Call call, Served served) {
    stores.hit(key, !isPart(call) && (!call.isHead() || key >= objects), call);
    served.set(call, true, 0);
  }

  private static boolean isPart(Call call) {
    return call.status() == Exchange.PARTIAL || call.status() == Exchange.NOT_MODIFIED;
  }

  private void miss(Call call, Route route, Served served) {
    boolean widened =
        call.status() == Exchange.PARTIAL && rangeLimit > 0 && call.firstByte() <= rangeLimit;
    int key = call.isHead() ? objects + call.object() : call.object();
    Fetch fetch = call.fetch(key, call.size());
    served.set(
        call,
        false,
        call.send(
            widened && !call.isBrokenOff()
                ? fetch
                : fetch.asAsked(call.bytes(), call.isBrokenOff())));
    long freshUntil =
        (isPart(call) && !widened) || call.isBrokenOff() ? NOT_STORED : freshUntil(call, route);
    long header = overhead.header(call);
    long body = call.isHead() ? 0 : overhead.body(call);
    if (freshUntil == NOT_STORED || body < smallest) {
      served.cause = isPart(call) ? stores.causeOfPart(call.object()) : MissCause.UNCACHEABLE;
      stores.passThrough(call.second());
      return;
    }
    served.cause = stores.copies.cause(key, false);
    purge(call.object());
    stores.arrivals.fetched(key, call, false);
    stores.store(key, call, header, body, freshUntil, !isError(call.status()));
    if (stores.copies.cause(key, false) == MissCause.UNCACHEABLE) {
      served.cause = MissCause.UNCACHEABLE;
    }
  }

  /**
   * A redirect with no lifetime, or a response with one of 0, is stored but stale at once. Squid
   * counts whole seconds.
   */
  private long freshUntil(Call call, Route route) {
    long said = site.originsLifetime(call);
    if (call.isSuccess() && said == Trace.NO_LIFETIME) {
      long own = route.lifetimes().isEmpty() ? Site.FOR_EVER : route.lifetime(Exchange.OK);
      said = own == 0 ? Trace.NEVER_STORED : own;
    }
    long lifetime =
        switch (call.status()) {
          case 200, 203, 206, 300, 301, 304, 308, 410 -> said;
          case 302, 307 -> said > 0 ? said : Trace.NEVER_STORED;
          default ->
              isError(call.status()) && negativeTtl > 0 && said != Trace.NEVER_STORED
                  ? negativeTtl
                  : Trace.NEVER_STORED;
        };
    return lifetime == Trace.NEVER_STORED
        ? NOT_STORED
        : Math.floorDiv(call.timeMicros() - call.ageMicros(), SECOND) * SECOND
            + Math.max(0, lifetime);
  }

  /** Whether a status is one that {@code negative_ttl} covers. */
  private static boolean isError(int status) {
    return switch (status) {
      case 204, 305, 400, 403, 404, 405, 414, 421, 500, 501, 502, 503, 504 -> true;
      default -> false;
    };
  }

  @Override
  public void purge(int object) {
    stores.release(object);
    if (site.routing().hasHeads()) {
      stores.release(objects + object);
    }
  }

  @Override
  public long evictions() {
    return stores.evictions();
  }

  @Override
  public int keys() {
    return stores.copies.keys();
  }

  @Override
  public boolean isFresh(int key, long timeMicros) {
    stores.runUntil(timeMicros);
    return stores.copies.isFresh(key, timeMicros);
  }

  @Override
  public boolean suits(int key, Call call, long size) {
    return (key < objects || call.isHead()) && stores.copies.matches(key, call, size);
  }
}
