package org.cachesim.internal.simulation.server.nginx;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.http.SliceKeys;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.Routing;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerOptions;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.Site;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Option;
import org.jspecify.annotations.Nullable;

/** The model of nginx's proxy cache, and its options. */
public final class Nginx {
  public static final String NAME = "nginx";
  public static final Option<Long> INACTIVE =
      ServerOptions.micros("inactive", "10m", "a key leaves so long after its last request");
  public static final Option<Optional<Long>> KEYS_ZONE =
      OptionKinds.optional(
          "keys-zone", "unlimited", Nginx::zoneBytes, "the memory for keys, 128 bytes each");
  public static final Option<Integer> MANAGER_FILES =
      OptionKinds.integer(
          "manager-files",
          100,
          1,
          Integer.MAX_VALUE,
          "the most keys that the manager removes in one go");
  public static final Option<Long> MANAGER_SLEEP =
      ServerOptions.micros("manager-sleep", "50ms", "its pause before the next go");
  public static final Option<Integer> MIN_USES =
      OptionKinds.integer(
          "min-uses", 1, 1, Short.MAX_VALUE, "the request at which an object is stored");
  static final Option<Optional<Long>> VALID =
      OptionKinds.optional(
          "valid",
          "none",
          ServerOptions::micros,
          "the lifetime of a 200, 301 or 302 for which the origin gives none");
  public static final Option<Boolean> IGNORE_HEADERS =
      ServerOptions.toggle(
          "ignore-headers",
          "whether the origin's Cache-Control and Expires are ignored",
          "cache-control");
  public static final Option<Boolean> REVALIDATE =
      ServerOptions.toggle(
          "revalidate", "whether a stale copy is renewed by a conditional request");
  public static final Option<Boolean> USE_STALE =
      ServerOptions.toggle(
          "use-stale", "whether a copy may be served stale while it is updated", "updating");
  public static final Option<Boolean> BACKGROUND_UPDATE =
      ServerOptions.toggle(
          "background-update", "whether the request that finds it stale is served so too");
  public static final Option<Boolean> LOCK =
      ServerOptions.toggle(
          "lock", "whether requests for an object that is being fetched wait for it");
  public static final Option<Boolean> KEY_METHOD =
      ServerOptions.toggle(
          "key-method",
          "whether the key has $request_method, so that HEADs have copies of their own");
  public static final Option<Long> SLICE =
      ServerOptions.bytes(
          "slice", "0", "the size of the slices that are stored; 0 for whole objects");
  static final Option<Boolean> COUNT_AGE =
      ServerOptions.toggle(
          "count-age",
          "whether a lifetime runs from the origin's response; nginx itself starts it anew behind a parent");
  static final Option<Long> HEADER_BYTES = ServerOptions.headerBytes(575);

  public static final ServerType TYPE =
      new ServerType(
          NAME,
          "nginx's proxy cache; the size is max_size",
          List.of(
              INACTIVE,
              KEYS_ZONE,
              MIN_USES,
              VALID,
              IGNORE_HEADERS,
              REVALIDATE,
              USE_STALE,
              BACKGROUND_UPDATE,
              LOCK,
              KEY_METHOD,
              SLICE,
              MANAGER_FILES,
              MANAGER_SLEEP,
              COUNT_AGE,
              HEADER_BYTES,
              ServerOptions.BLOCK_SIZE),
          ServerConfig.stock(NAME),
          options -> options.get(SLICE),
          Nginx::prepare);

  public static final int SMALLEST_ZONE = 12 << 10;

  private Nginx() {}

  /**
   * The slices that nginx asks for in a trace, with these sizes on its routes, and as any edges'
   * parent.
   */
  private record Slicing(
      Trace trace,
      Routing routing,
      List<Long> sliceBytes,
      boolean heads,
      @Nullable IntToLongFunction fetchUnits)
      implements Recipe<SliceKeys> {
    @Override
    public SliceKeys build(Models models) {
      SliceKeys keys = new SliceKeys(trace.objects());
      Call call = new Call(trace);
      boolean any = heads || sliceBytes.stream().anyMatch(bytes -> bytes > 0);
      for (long request = 0; any && request < trace.requests(); request++) {
        long slice = sliceBytes.get(routing.route(call.at(request).object()));
        if (heads && call.isHead()) {
          keys.add(call.object(), SliceKeys.EXTRA);
        }
        for (int number = Location.firstSlice(call, slice);
            number <= Location.lastSlice(call, slice);
            number++) {
          keys.add(call.object(), number);
        }
      }
      if (any && fetchUnits != null) {
        keys.addFetched(trace, fetchUnits, object -> sliceBytes.get(routing.route(object)));
      }
      return keys;
    }
  }

  /** The size of the slices on one of a config's routes; 0 for whole objects. */
  public static long sliceBytes(Route route) {
    return SLICE.parse(route.options().getOrDefault(SLICE.key(), SLICE.defaultValue()));
  }

  /**
   * The keys in a zone. A page of 4 KB, with its 24 bytes of bookkeeping, holds 32. One page is the
   * zone's own.
   */
  public static long keysIn(long zoneBytes) {
    return ((zoneBytes - 1000) / 4120 - 1) * 32 - 1;
  }

  private static long zoneBytes(String text) {
    long bytes = Quantities.bytes(text);
    if (bytes < SMALLEST_ZONE) {
      throw new BadInputException(
          Printable.quote(text) + " has no room for a key. Give it 12KB or more.");
    }
    return bytes;
  }

  private static LongFunction<HttpCache> prepare(Site site, Trace requests, Models models) {
    List<Location> locations =
        site.config().routes().stream().map(route -> new Location(site, route)).toList();
    long guessed =
        IntStream.range(0, locations.size())
            .filter(route -> locations.get(route).guessesLifetimes())
            .mapToLong(site::unsaid)
            .sum();
    Site.guessedLifetimes(
            guessed,
            "No proxy_cache_valid covers them either. Here they stay fresh, whereas nginx stores nothing that has no lifetime.")
        .ifPresent(models::warn);
    SliceKeys keys =
        models.get(
            new Slicing(
                requests,
                site.routing(),
                locations.stream().map(location -> location.sliceBytes).toList(),
                locations.stream().anyMatch(location -> location.keepsHeadsApart),
                site.fetchUnits()));
    return capacity -> new NginxCache(site, locations, keys, capacity);
  }
}
