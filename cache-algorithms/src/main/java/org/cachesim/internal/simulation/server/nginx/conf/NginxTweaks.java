package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.internal.trace.Exchange;

/** The changes worth trying on nginx's config. Those of locations apply to all that cache. */
record NginxTweaks(ServerConfig config, Level http, List<CachingRules> locations) {

  private static final List<Long> SLICES =
      List.of(1L << 20, 256L << 10, 4L << 20, 64L << 10, 16L << 20);

  List<Tweak> all(Tunable.Load load, ZoneTweaks zones) {
    return Stream.of(
            zones.all(load),
            Stream.of(1, 2, 3).map(this::minUses),
            Stream.of(
                Tweak.free(
                    "revalidate",
                    "Turn "
                        + name("cache_revalidate")
                        + " on, if the origin sends ETag or Last-Modified, which spares it the bytes but not the requests",
                    set("cache_revalidate", "on")),
                Tweak.free(
                    "lock",
                    "Turn "
                        + name("cache_lock")
                        + " on, so that requests for one object share a fetch",
                    set("cache_lock", "on")),
                longerLifetimes(),
                staleWhileUpdating()),
            SLICES.stream().map(this::otherSlices),
            SLICES.stream().filter(bytes -> load.ranges()).map(this::newSlices))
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

  /** A file that several blocks include is no place for a directive which one of them has. */
  private Edit add(CachingRules rules, String directive) {
    Directive cache = rules.cache().orElseThrow();
    boolean clashes =
        http.directives().stream()
            .flatMap(Directive::andAllWithin)
            .map(Directive::block)
            .anyMatch(
                block ->
                    block.contains(cache)
                        && block.stream()
                            .anyMatch(other -> directive.startsWith(other.name() + " ")));
    return clashes
        ? Objects.requireNonNull(rules.level().head()).extent().follow(" " + directive + ";")
        : cache.extent().precede(directive + ";");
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
          Tweak.LONGER
              * Units.micros(valid, words.get(words.size() - 1), Units.LETTERS)
              / 1_000_000;
      if (seconds > 0) {
        words.set(words.size() - 1, Units.time(seconds));
        edits.add(valid.withArguments(String.join(" ", words)));
      }
    }
    return Tweak.risky(
        "valid",
        "Make " + name("cache_valid") + " " + Tweak.LONGER + " times as long",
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
