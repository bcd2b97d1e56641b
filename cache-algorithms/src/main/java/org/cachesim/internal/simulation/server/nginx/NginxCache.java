package org.cachesim.internal.simulation.server.nginx;

import java.util.List;
import java.util.stream.IntStream;
import org.cachesim.internal.policy.structure.ObjectList;
import org.cachesim.internal.policy.structure.ObjectSet;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.SliceKeys;
import org.cachesim.internal.simulation.server.Arrivals;
import org.cachesim.internal.simulation.server.CopyTable;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.Routing;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Site;

/** Serves requests as nginx does. A miss fetches the whole object or slice, whatever was asked. */
final class NginxCache implements HttpCache {
  private final Routing routing;
  private final List<Location> locations;
  private final SliceKeys keys;
  private final List<KeyZone> zones;
  private final CopyTable files;
  private final Housekeeping housekeeping;
  private final Arrivals arrivals;

  /** Each key's requests, where some location waits for more than one. */
  private final short[] uses;

  private long fetched;
  private MissCause cause = MissCause.FIRST;

  NginxCache(Site site, List<Location> locations, SliceKeys keys, long capacity) {
    this.locations = locations;
    this.keys = keys;
    routing = site.routing();
    files = new CopyTable(keys.count());
    arrivals = new Arrivals(routing, keys.count());
    uses =
        new short[locations.stream().anyMatch(location -> location.minUses > 1) ? keys.count() : 0];
    ObjectList queues = new ObjectList(keys.count());
    ObjectSet queued = new ObjectSet(keys.count());
    ServerConfig config = site.config();
    zones =
        IntStream.range(0, config.zones().size())
            .mapToObj(
                zone ->
                    new KeyZone(
                        site.within(config.zones().get(zone).options()),
                        config.bytesOf(zone, capacity),
                        queues.sibling(),
                        queued,
                        files))
            .toList();
    housekeeping = new Housekeeping(zones, site.seed());
  }

  @Override
  public void serve(Call call, Served served) {
    housekeeping.runUntil(call.timeMicros());
    Location location = locations.get(routing.route(call.object()));
    if (location.zone == Route.UNCACHED || call.isPassed()) {
      served.pass(call);
      return;
    }
    fetched = 0;
    int number = Location.firstSlice(call, location.sliceBytes);
    // The log has the verdict of the first slice only.
    boolean hit = lookUp(call, location, number);
    served.cause = cause;
    served.copy = key(call, location, number);
    for (int last = Location.lastSlice(call, location.sliceBytes); number < last; ) {
      lookUp(call, location, ++number);
    }
    served.set(call, hit, fetched);
  }

  private int key(Call call, Location location, int number) {
    return keys.find(
        call.object(), location.keepsHeadsApart && call.isHead() ? SliceKeys.EXTRA : number);
  }

  private boolean lookUp(Call call, Location location, int number) {
    KeyZone zone = zones.get(location.zone);
    int key = key(call, location, number);
    long sliceBytes = call.isSuccess() ? location.sliceBytes : 0;
    long size = SliceKeys.length(number, sliceBytes, call.size());
    long idleFrom = files.note(key);
    boolean wanted = count(key, zone.use(key, call.second()), location) || files.has(key);
    boolean matches = files.matches(key, call, size);
    if (matches && call.timeMicros() < files.freshUntil(key)) {
      boolean raced = arrivals.racedTheFetch(key, call);
      fetched += raced ? call.send(call.fetch(key, size).ofSlice(number, sliceBytes)) : 0;
      cause = MissCause.FIRST;
      return !raced;
    }
    Fetch fetch = call.fetch(key, size).ofSlice(number, sliceBytes);
    fetch.ignoresAge = !location.countsAge;
    boolean tooOld =
        call.second() > idleFrom
            || (call.timeMicros() >= files.freshUntil(key)
                && !location.revalidates
                && !location.servesStale(call, files.freshUntil(key)));
    cause =
        location.freshUntil(call) > call.timeMicros()
            ? files.cause(key, tooOld)
            : MissCause.UNCACHEABLE;
    if (cause == MissCause.FIRST) {
      files.blame(key, MissCause.UNCACHEABLE);
    }
    if (!wanted) {
      // Until it is to be stored, the request goes on as the client made it.
      fetched +=
          call.send(
              location.sliceBytes > 0 ? fetch : fetch.asAsked(call.bytes(), call.isBrokenOff()));
      return false;
    }
    boolean stale = matches && location.servesStale(call, files.freshUntil(key));
    boolean revalidated = matches && location.revalidates && files.isUnchanged(key, call, size);
    fetched += call.send(fetch.renewing(revalidated, stale));

    long freshUntil = location.freshUntil(call);
    arrivals.fetched(key, call, stale || revalidated || location.sparesOthers(files.has(key)));
    if (freshUntil > call.timeMicros()) {
      zone.store(key, call, size, location.room(call, size), freshUntil);
    } else if (!files.has(key) && location.minUses == 1) {
      zone.remove(key);
    }
    if (freshUntil < call.timeMicros()) {
      call.keep(freshUntil);
    }
    return stale || revalidated;
  }

  /** Counts a use of a key, and tells whether that makes enough to store its object. */
  private boolean count(int key, boolean known, Location location) {
    if (location.minUses == 1) {
      return true;
    }
    uses[key] = (short) (known ? Math.min(location.minUses, uses[key] + 1) : 1);
    return uses[key] == location.minUses;
  }

  @Override
  public void purge(int object) {
    int zone = locations.get(routing.route(object)).zone;
    for (int key = object; key != SliceKeys.NONE && zone != Route.UNCACHED; key = keys.next(key)) {
      zones.get(zone).remove(key);
    }
  }

  @Override
  public long evictions() {
    return zones.stream().mapToLong(KeyZone::evictions).sum();
  }

  @Override
  public int keys() {
    return files.keys();
  }

  @Override
  public boolean isFresh(int key, long timeMicros) {
    housekeeping.runUntil(timeMicros);
    return files.isFresh(key, timeMicros);
  }

  @Override
  public boolean suits(int key, Call call, long size) {
    return files.matches(key, call, size);
  }
}
