package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.spi.Option;

/**
 * Reads how one location caches.
 *
 * @param pass the directive by which it passes requests on, such as {@code proxy_pass}
 */
record CachingRules(Level level, Directive pass, Omissions omissions) {
  private static final String AS_LOGGED =
      "Only requests that the log marks as BYPASS are left unstored.";
  private static final String ONE_COPY = "Each key has one copy, whether Vary is ignored or not.";

  /**
   * The directives that are not modelled, without their module's prefix, and what happens instead.
   */
  private static final Map<String, String> OMITTED =
      new TreeMap<>(
          Map.of(
              "cache_bypass",
              AS_LOGGED,
              "no_cache",
              AS_LOGGED,
              "cache_max_range_offset",
              "Every range fetches its whole object or slice.",
              "cache_purge",
              "A successful PURGE removes the copy of its own URL."));

  /** The name of one of its module's directives. */
  String name(String rest) {
    return pass.name().replace("pass", rest);
  }

  /** The directive that turns its cache on. nginx stores nothing that it does not buffer. */
  Optional<Directive> cache() {
    return level
        .last(name("cache"))
        .filter(cache -> !cache.argument(0).equals("off") && !level.says(name("buffering"), "off"));
  }

  Route route(int zone) {
    Map<String, String> options = new TreeMap<>();
    level
        .last(name("cache_min_uses"))
        .ifPresent(
            uses ->
                uses.set(
                    options,
                    Nginx.MIN_USES,
                    uses.argument(0).equals("0") ? "1" : uses.argument(0)));
    setSwitch(options, "cache_revalidate", Nginx.REVALIDATE);
    setSwitch(options, "cache_background_update", Nginx.BACKGROUND_UPDATE);
    setSwitch(options, "cache_lock", Nginx.LOCK);
    level
        .last("slice")
        .ifPresent(
            slice ->
                slice.set(
                    options,
                    Nginx.SLICE,
                    String.valueOf(Units.bytes(slice, slice.argument(0), CacheZones.SIZE_UNITS))));
    options.put(
        Nginx.USE_STALE.key(), String.valueOf(level.says(name("cache_use_stale"), "updating")));
    options.put(
        Nginx.IGNORE_HEADERS.key(),
        String.valueOf(level.says(name("ignore_headers"), "Cache-Control")));
    options.put(
        Nginx.KEY_METHOD.key(),
        String.valueOf(
            level
                .last(name("cache_key"))
                .filter(key -> CacheKey.of(key.argument(0)).pieces().contains("$request_method"))
                .isPresent()));
    noteOmissions();
    return new Route(
        zone,
        options,
        level.all(name("cache_valid")).stream().flatMap(CachingRules::lifetimes).toList());
  }

  private void setSwitch(Map<String, String> options, String rest, Option<?> option) {
    level
        .last(name(rest))
        .ifPresent(on -> on.set(options, option, on.argument(0).toLowerCase(Locale.ROOT)));
  }

  static Stream<Route.Validity> lifetimes(Directive valid) {
    int last = Math.max(0, valid.arguments().size() - 1);
    long micros = Units.micros(valid, valid.argument(last), Units.LETTERS);
    return (last == 0 ? List.of("200", "301", "302") : valid.arguments().subList(0, last))
        .stream()
            .map(
                status -> {
                  if (!status.matches("any|[1-5]\\d\\d")) {
                    throw valid.refuse(status, "a status");
                  }
                  return new Route.Validity(
                      status.equals("any") ? 0 : Integer.parseInt(status), micros);
                });
  }

  private void noteOmissions() {
    OMITTED.forEach(
        (rest, instead) ->
            level.all(name(rest)).stream()
                .filter(directive -> !directive.arguments().equals(List.of("0")))
                .forEach(directive -> omissions.add(directive.place(), directive.name(), instead)));
    note("cache_methods", "POST", "caching POST", "Only GET and HEAD are replayed.");
    note(
        "cache_convert_head",
        "off",
        name("cache_convert_head") + " off",
        "A HEAD fetches its whole object.");
    note("ignore_headers", "Vary", "Vary", ONE_COPY);
    note(
        "ignore_headers",
        "Set-Cookie",
        "Set-Cookie",
        "Responses are stored, whether it is ignored or not.");
    if (level.says(name("ignore_headers"), "Cache-Control")
        != level.says(name("ignore_headers"), "Expires")) {
      level
          .last(name("ignore_headers"))
          .ifPresent(
              ignore ->
                  omissions.add(
                      ignore.place(),
                      "ignoring only one of Cache-Control and Expires",
                      "Both are treated as Cache-Control is."));
    }
    level.all("add_header").stream()
        .filter(header -> header.argument(0).equalsIgnoreCase("Vary"))
        .forEach(header -> omissions.add(header.place(), "Vary", ONE_COPY));
  }

  private void note(String rest, String argument, String what, String instead) {
    if (level.says(name(rest), argument)) {
      level
          .last(name(rest))
          .ifPresent(directive -> omissions.add(directive.place(), what, instead));
    }
  }

  /** The key, and a note for each variable in it that a log does not show. */
  CacheKey key(List<Directive> maps) {
    Optional<Directive> given = level.last(name("cache_key"));
    String upstream =
        pass.argument(0)
            .replaceFirst("^[^/]*://([^/@]*@)?", "")
            .replaceFirst("(/|\\$(request_)?uri).*", "");
    CacheKey key =
        CacheKey.of(given.map(directive -> directive.argument(0)).orElse("$proxy_host$request_uri"))
            .with("$proxy_host", upstream)
            .with(
                "$server_name",
                level.all("server_name").stream()
                    .flatMap(names -> names.arguments().stream())
                    .findFirst()
                    .orElse(""));
    Directive at = given.orElse(pass);
    boolean hidesPath = !key.unknown().isEmpty() && !key.hasPath();
    for (String variable : key.unknown()) {
      String instead =
          hidesPath ? "The whole URL is the key." : "It counts as the same for all requests.";
      omissions.add(
          at.place(),
          (variable.length() <= 40 ? variable : "a variable") + " in the cache key",
          instead);
      maps.stream()
          .filter(map -> map.arguments().indexOf(variable) == 1)
          .forEach(map -> omissions.add(map.place(), "a map for the cache key", instead));
    }
    level
        .last("slice")
        .filter(slice -> !slice.argument(0).equals("0") && !key.pieces().contains("$slice_range"))
        .ifPresent(
            slice ->
                omissions.add(
                    slice.place(),
                    "slice without $slice_range in the cache key",
                    "Each slice is stored on its own, as if it were there."));
    return hidesPath ? CacheKey.of(String.join("", key.pieces()) + " $host$request_uri") : key;
  }
}
