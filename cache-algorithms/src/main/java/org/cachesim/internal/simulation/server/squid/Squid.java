package org.cachesim.internal.simulation.server.squid;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.http.HttpCache;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerOptions;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.simulation.server.Site;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.OptionKinds;
import org.cachesim.internal.support.text.Quantities;
import org.cachesim.internal.trace.Trace;
import org.cachesim.spi.Option;

/** The model of Squid with one worker, and its options. */
public final class Squid {
  /**
   * The kinds of {@code cache_dir}. The first three keep a file for each object, and are modelled
   * alike.
   */
  enum Disk {
    UFS,
    AUFS,
    DISKD,
    NONE
  }

  static final String NAME = "squid";
  static final Option<Disk> CACHE_DIR = OptionKinds.choice("cache-dir", Disk.UFS, "the disk store");
  static final Option<Long> CACHE_MEM =
      ServerOptions.bytes("cache-mem", "256mb", "the memory in front of the disk");
  static final Option<Replacement.Kind> DISK_POLICY =
      OptionKinds.choice("cache-replacement-policy", Replacement.Kind.LRU, "on disk");
  static final Option<Replacement.Kind> MEMORY_POLICY =
      OptionKinds.choice("memory-replacement-policy", Replacement.Kind.LRU, "in memory");
  static final Option<Long> LARGEST =
      ServerOptions.bytes("maximum-object-size", "4mb", "the largest object on disk");
  static final Option<Long> LARGEST_IN_MEMORY =
      ServerOptions.bytes("maximum-object-size-in-memory", "512kb", "the largest object in memory");
  static final Option<Long> SMALLEST =
      ServerOptions.bytes("minimum-object-size", "0", "the smallest object that is stored");
  static final Option<Integer> SWAP_LOW =
      percent("cache-swap-low", 90, "the percentage of the disk from which it is purged");
  static final Option<Integer> SWAP_HIGH =
      percent("cache-swap-high", 95, "the percentage at which 320 objects go each second");
  static final Option<Long> RANGE_LIMIT =
      Option.of(
          "range-offset-limit",
          "0",
          text -> text.equals("none") ? Long.MAX_VALUE : ServerOptions.bytes(text),
          "a range that starts within this fetches the whole object; none for any");
  static final Option<Long> NEGATIVE_TTL =
      ServerOptions.micros("negative-ttl", "0s", "the lifetime of an error such as 404");
  static final Option<Boolean> COLLAPSED =
      ServerOptions.toggle(
          "collapsed-forwarding",
          "whether requests for an object that is being fetched wait for it");
  static final Option<Long> HEADER_BYTES = ServerOptions.headerBytes(202);

  public static final ServerType TYPE =
      new ServerType(
          NAME,
          "Squid; the size is that of cache_dir or, with cache-dir=none, cache_mem",
          List.of(
              CACHE_DIR,
              CACHE_MEM,
              DISK_POLICY,
              MEMORY_POLICY,
              LARGEST,
              LARGEST_IN_MEMORY,
              SMALLEST,
              SWAP_LOW,
              SWAP_HIGH,
              RANGE_LIMIT,
              NEGATIVE_TTL,
              COLLAPSED,
              HEADER_BYTES,
              ServerOptions.BLOCK_SIZE),
          ServerConfig.stock(NAME),
          options -> options.get(RANGE_LIMIT) == 0 ? 1 : 0,
          Squid::prepare);

  private Squid() {}

  private static Option<Integer> percent(String key, int fallback, String description) {
    return Option.of(
        key,
        String.valueOf(fallback),
        text -> (int) Quantities.integer(text.replaceFirst("%$", ""), 0, 100),
        description);
  }

  private static LongFunction<HttpCache> prepare(Site site, Trace requests, Models models) {
    List<Route> routes = site.config().routes();
    for (boolean patterned : List.of(true, false)) {
      long guessed =
          IntStream.range(0, routes.size())
              .filter(route -> routes.get(route).lifetimes().isEmpty() != patterned)
              .mapToLong(site::unsaid)
              .sum();
      Site.guessedLifetimes(
              guessed,
              patterned
                  ? "Squid then goes by Last-Modified. Here they get the maximum of their refresh_pattern, and with 0 are not stored."
                  : "No refresh_pattern matches them either, so here they stay fresh.")
          .ifPresent(models::warn);
    }
    long stale = site.routing().staleAtOnce();
    if (100 * stale >= requests.requests()) {
      models.warn(
          new Warning(
              Warning.Code.NOT_MODELLED,
              "For "
                  + Human.count(stale, "request")
                  + ", the origin says no-cache or a lifetime of 0. Here Squid stores them and revalidates each, which is a hit. It does so only for a response with Last-Modified: leave the others out with exclude."));
    }
    return capacity -> new SquidCache(site, memoryBytes(site, capacity), capacity);
  }

  private static long memoryBytes(Site site, long capacity) {
    long configured = site.options().get(CACHE_MEM);
    if (site.options().get(CACHE_DIR) != Disk.NONE) {
      return configured;
    }
    if (site.given().containsKey(CACHE_MEM.key()) && configured != capacity) {
      throw new BadInputException(
          "with no cache_dir, the cache size is cache_mem. Leave cache-mem out, and give its values as cacheSizes.");
    }
    return capacity;
  }
}
