package org.cachesim.internal.simulation.server.nginx;

import static org.cachesim.internal.trace.log.scan.Times.SECOND;

import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.SliceKeys;
import org.cachesim.internal.simulation.server.Overhead;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.ServerOptions;
import org.cachesim.internal.simulation.server.Site;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Options;

/** The settings under which nginx serves some URLs. Threads may share it. */
final class Location {
  /** A file's own header, with a key of the usual length. */
  private static final int FILE_HEADER = 367;

  final int zone;
  final int minUses;
  final long sliceBytes;
  final boolean keepsHeadsApart;
  final boolean revalidates;
  final boolean countsAge;

  private final Site site;
  private final Route route;
  private final long valid;
  private final boolean ignoresHeaders;

  private final boolean locks;
  private final boolean usesStale;
  private final boolean updatesBehind;
  private final Overhead overhead;
  private final long block;

  Location(Site site, Route route) {
    this.site = site;
    this.route = route;
    Options options = site.within(route.options());
    zone = route.zone();
    minUses = options.get(Nginx.MIN_USES);
    sliceBytes = options.get(Nginx.SLICE);
    ignoresHeaders = options.get(Nginx.IGNORE_HEADERS);
    revalidates = options.get(Nginx.REVALIDATE);
    valid = options.get(Nginx.VALID).orElse(Trace.NO_LIFETIME);
    keepsHeadsApart = options.get(Nginx.KEY_METHOD);
    countsAge = options.get(Nginx.COUNT_AGE);
    locks = options.get(Nginx.LOCK);
    usesStale = options.get(Nginx.USE_STALE);
    updatesBehind = options.get(Nginx.BACKGROUND_UPDATE);
    overhead = new Overhead(options.get(Nginx.HEADER_BYTES), FILE_HEADER);
    block = options.get(ServerOptions.BLOCK_SIZE);
  }

  static int firstSlice(Call call, long sliceBytes) {
    return call.isSuccess() ? SliceKeys.number(call.firstByte(), sliceBytes) : 0;
  }

  /** It fetches a slice only when it is due to be sent, so a HEAD or a 304 needs just the first. */
  static int lastSlice(Call call, long sliceBytes) {
    if (sliceBytes == 0 || !call.isSuccess()) {
      return 0;
    }
    return SliceKeys.number(
        Math.min(call.endByte(), call.firstByte() + Math.max(1, call.bytes())) - 1, sliceBytes);
  }

  /** The room for a file with this part of an object's size. */
  long room(Call call, long part) {
    return ServerOptions.inBlocks(
        overhead.header(call) + Math.min(part, overhead.body(call)), block);
  }

  /**
   * When a copy of this response turns stale, which is no later than its own time if it is not to
   * be stored. A copy is fresh through the whole second in which its lifetime ends.
   */
  long freshUntil(Call call) {
    long lifetime = ignoresHeaders ? Trace.NO_LIFETIME : site.originsLifetime(call);
    if (lifetime == Trace.NO_LIFETIME) {
      lifetime = own(call.isSuccess() ? successStatus() : call.status());
    }
    if (lifetime == Trace.NO_LIFETIME && call.isSuccess() && !ignoresHeaders) {
      lifetime = Site.FOR_EVER;
    }
    long born = call.timeMicros() - call.ageMicros();
    return lifetime <= 0
        ? call.timeMicros()
        : (Math.floorDiv(born, SECOND) + lifetime / SECOND + 1) * SECOND;
  }

  /** The origin answers a slice with 206. */
  private int successStatus() {
    return sliceBytes > 0 ? Exchange.PARTIAL : Exchange.OK;
  }

  private long own(int status) {
    boolean covered = status == successStatus() || status == 301 || status == 302;
    return covered && valid != Trace.NO_LIFETIME ? valid : route.lifetime(status);
  }

  /** Whether it stores 200s by what the origin says, and has no lifetime of its own for them. */
  boolean guessesLifetimes() {
    return zone != Route.UNCACHED && !ignoresHeaders && own(successStatus()) == Trace.NO_LIFETIME;
  }

  /**
   * Whether other requests stay away from the origin while one fetches a new object, or updates a
   * stale one.
   */
  boolean sparesOthers(boolean updating) {
    return updating ? usesStale : locks;
  }

  /** Whether a copy that turned stale at this time is served while it is fetched anew. */
  boolean servesStale(Call call, long staleSince) {
    return updatesBehind
        && (usesStale || (!ignoresHeaders && call.timeMicros() < staleSince + call.graceMicros()));
  }
}
