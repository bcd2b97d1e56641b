package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.internal.simulation.server.text.Extent;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.spi.Option;

/**
 * The changes worth trying on nginx's config. Each applies to all its zones, or all its locations
 * that cache. A slower manager is not among them, since it gains by passing {@code max_size}.
 *
 * @param paths each zone's {@code proxy_cache_path}
 */
record NginxTweaks(ServerConfig config, List<Directive> paths, List<CachingRules> locations) {
  private static final List<String> IDLE_TIMES = List.of("10m", "1h", "6h", "1d", "7d", "30d");
  private static final List<Long> SLICES =
      List.of(1L << 20, 256L << 10, 4L << 20, 64L << 10, 16L << 20);
  private static final int LONGER = 10;

  List<Tweak> all(boolean ranges) {
    return Stream.of(
            IDLE_TIMES.stream().map(this::inactive),
            Stream.of(1, 2, 3).map(this::minUses),
            Stream.of(
                Tweak.free(
                    "revalidate",
                    "Turn "
                        + name("cache_revalidate")
                        + " on, if the origin sends ETag or Last-Modified",
                    set("cache_revalidate", "on")),
                Tweak.free(
                    "lock",
                    "Turn "
                        + name("cache_lock")
                        + " on, so that requests for one object share a fetch",
                    set("cache_lock", "on")),
                maxSize(),
                longerLifetimes(),
                staleWhileUpdating()),
            Stream.of(2, 4, 8, 16, 64, 256, 1024).map(this::keysZone),
            SLICES.stream().map(this::otherSlices),
            SLICES.stream().filter(bytes -> ranges).map(this::newSlices))
        .flatMap(Function.identity())
        .filter(tweak -> !tweak.edits().isEmpty())
        .toList();
  }

  private String name(String rest) {
    return locations.get(0).name(rest);
  }

  private Stream<Directive> inForce(Function<CachingRules, String> name) {
    return locations.stream()
        .flatMap(rules -> rules.level().all(name.apply(rules)).stream())
        .distinct();
  }

  /**
   * Changes the directive that is in force, or else adds one beside that which turns the cache on.
   */
  private List<Edit> set(String rest, String value) {
    return locations.stream()
        .flatMap(
            rules ->
                rules
                    .level()
                    .last(rules.name(rest))
                    .map(
                        given ->
                            Stream.of(given)
                                .filter(old -> !old.argument(0).equalsIgnoreCase(value))
                                .map(old -> old.withArguments(value)))
                    .orElseGet(() -> Stream.of(add(rules, rules.name(rest) + " " + value))))
        .distinct()
        .toList();
  }

  private static Edit add(CachingRules rules, String directive) {
    return rules.cache().orElseThrow().extent().precede(directive + ";");
  }

  private static Edit set(Directive path, String parameter, String value) {
    List<Extent> given = path.extent().find("(?<=[\\s\"'])" + parameter + "=[^\\s\"';]*");
    Extent end = new Extent(path.extent().file(), path.extent().end() - 1, path.extent().end() - 1);
    return given.isEmpty()
        ? end.replace(" " + parameter + "=" + value)
        : given.get(given.size() - 1).replace(parameter + "=" + value);
  }

  private <T> T option(int zone, Option<T> option) {
    return option.parse(
        config.zones().get(zone).options().getOrDefault(option.key(), option.defaultValue()));
  }

  private List<Edit> forZones(IntPredicate chosen, IntFunction<Edit> edit) {
    return IntStream.range(0, paths.size()).filter(chosen).mapToObj(edit).toList();
  }

  private Tweak inactive(String time) {
    List<Edit> edits =
        forZones(
            zone -> option(zone, Nginx.INACTIVE) < Nginx.INACTIVE.parse(time),
            zone -> set(paths.get(zone), "inactive", time));
    return Tweak.free(
            "inactive",
            "Raise inactive to " + time + ", so that fresh copies are not removed for lying idle",
            edits)
        .holdingMore(config);
  }

  private Tweak minUses(int uses) {
    boolean unset = inForce(rules -> rules.name("cache_min_uses")).findAny().isEmpty();
    return Tweak.free(
            "min_uses",
            "Set "
                + name("cache_min_uses")
                + " to "
                + uses
                + ", which stores an object at its "
                + List.of("first", "second", "third").get(uses - 1)
                + " request",
            unset && uses == 1 ? List.of() : set("cache_min_uses", String.valueOf(uses)))
        .holdingMore(config);
  }

  private Tweak maxSize() {
    IntToLongFunction bytes = zone -> config.zones().get(zone).bytes();
    return Tweak.room(
        "max_size",
        paths.size() == 1
            ? "Double max_size, to " + Units.size(2 * bytes.applyAsLong(0))
            : "Double each max_size",
        forZones(
            zone -> bytes.applyAsLong(zone) != Design.UNLIMITED,
            zone -> set(paths.get(zone), "max_size", Units.size(2 * bytes.applyAsLong(zone)))));
  }

  private Tweak keysZone(int factor) {
    IntToLongFunction bytes = zone -> option(zone, Nginx.KEYS_ZONE).orElseThrow();
    IntFunction<String> larger = zone -> Units.size(factor * bytes.applyAsLong(zone));
    // nginx takes no unit above m here.
    IntFunction<String> written =
        zone ->
            larger.apply(zone).endsWith("g")
                ? ((factor * bytes.applyAsLong(zone)) >> 20) + "m"
                : larger.apply(zone);
    return Tweak.room(
            "keys_zone",
            paths.size() == 1
                ? "Enlarge keys_zone to " + written.apply(0) + ", since it is full"
                : "Enlarge each keys_zone " + factor + " times, since one is full",
            forZones(
                zone -> true,
                zone ->
                    set(
                        paths.get(zone),
                        "keys_zone",
                        paths
                                .get(zone)
                                .parameter("keys_zone")
                                .orElseThrow()
                                .replaceFirst(":.*", ":")
                            + written.apply(zone))))
        .mending(
            paths.size() == 1
                ? "keys_zone is full at "
                    + Human.count(Nginx.keysIn(bytes.applyAsLong(0)), "key")
                    + ", so nginx evicts while it still has room on disk."
                : "A keys_zone is full, so nginx evicts while it still has room on disk.");
  }

  private Tweak otherSlices(long bytes) {
    return Tweak.free(
            "slice",
            "Set slice to " + Units.size(bytes) + "; the cache must then fill anew",
            inForce(rules -> "slice")
                .filter(
                    slice ->
                        !List.of(0L, bytes)
                            .contains(Units.bytes(slice, slice.argument(0), CacheZones.SIZE_UNITS)))
                .map(slice -> slice.withArguments(Units.size(bytes)))
                .toList())
        .holdingMore(config);
  }

  /** A slice is a 206, which then needs the lifetime that a 200 has. */
  private Tweak newSlices(long bytes) {
    boolean unused = inForce(rules -> "slice").findAny().isEmpty();
    Stream<Edit> lifetimes =
        lifetimesOfSuccesses()
            .map(
                valid ->
                    valid.withArguments(
                        "206 "
                            + (valid.arguments().size() == 1 ? "200 301 302 " : "")
                            + String.join(" ", valid.arguments())));
    return Tweak.risky(
        "new slice",
        "Store slices of "
            + Units.size(bytes)
            + ", with $slice_range in the key and in the origin's Range header",
        unused
            ? Stream.concat(
                    locations.stream().map(rules -> add(rules, "slice " + Units.size(bytes))),
                    lifetimes)
                .distinct()
                .toList()
            : List.of(),
        "A file that changes can be served in pieces of two versions.");
  }

  private Stream<Directive> lifetimesOfSuccesses() {
    return inForce(rules -> rules.name("cache_valid"))
        .filter(
            valid ->
                CachingRules.lifetimes(valid)
                    .anyMatch(one -> one.status() == 0 || one.status() == Exchange.OK));
  }

  private Tweak longerLifetimes() {
    List<Edit> edits = new ArrayList<>();
    for (Directive valid : lifetimesOfSuccesses().toList()) {
      List<String> words = new ArrayList<>(valid.arguments());
      long seconds =
          LONGER * Units.micros(valid, words.get(words.size() - 1), Units.LETTERS) / 1_000_000;
      if (seconds > 0) {
        words.set(words.size() - 1, Units.time(seconds));
        edits.add(valid.withArguments(String.join(" ", words)));
      }
    }
    return Tweak.risky(
        "valid",
        "Make " + name("cache_valid") + " " + LONGER + " times as long",
        edits,
        Tweak.STALE);
  }

  private Tweak staleWhileUpdating() {
    Stream<Edit> stale =
        locations.stream()
            .filter(rules -> !rules.level().says(rules.name("cache_use_stale"), "updating"))
            .map(
                rules ->
                    rules
                        .level()
                        .last(rules.name("cache_use_stale"))
                        .map(
                            given ->
                                given.withArguments(
                                    String.join(" ", given.arguments()).replaceFirst("^off$", "")
                                        + " updating"))
                        .orElseGet(() -> add(rules, rules.name("cache_use_stale") + " updating")));
    return Tweak.risky(
        "use_stale",
        "Serve a stale copy while it is fetched anew",
        Stream.concat(stale.distinct(), set("cache_background_update", "on").stream()).toList(),
        "The first request after a copy expires gets it stale, however old it is.");
  }
}
