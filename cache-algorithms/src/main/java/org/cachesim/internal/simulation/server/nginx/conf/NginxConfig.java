package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.Place;
import org.cachesim.internal.simulation.server.text.UrlPattern;

/**
 * Reads what nginx's config says of caching. A file with no {@code http} block is taken for its
 * inside.
 */
public final class NginxConfig {
  private static final CacheKey AS_LOGGED = CacheKey.of("$scheme $http_host$request_uri");

  private final Omissions omissions = new Omissions();
  private final List<Directive> maps;
  private final Level http;
  private final CacheZones zones;

  /** The first is that of what is not cached. */
  private final List<Route> routes = new ArrayList<>(List.of(Route.NONE));

  private final List<CacheKey> keys = new ArrayList<>(List.of(AS_LOGGED));
  private final List<ServerConfig.LogFormat> logs = new ArrayList<>();

  private final List<CachingRules> caching = new ArrayList<>();

  private NginxConfig(List<Directive> top) {
    http =
        new Level(
            top.stream()
                .filter(directive -> directive.name().equals("http"))
                .findFirst()
                .map(Directive::block)
                .orElse(top),
            null,
            null);
    maps = http.own("map");
    zones = new CacheZones(http, omissions);
  }

  public static Tunable read(ConfigText file, ConfigFiles files) {
    NginxConfig reader = new NginxConfig(NginxSyntax.parse(file, files));
    ServerConfig config = reader.config(file);
    return new Tunable(
        config,
        load ->
            new NginxTweaks(config, reader.http, reader.caching)
                .all(load, new ZoneTweaks(config, reader.zones.paths())));
  }

  private ServerConfig config(ConfigText file) {
    List<Directive> servers = http.own("server");
    List<VirtualHost> hosts = servers.stream().map(this::host).toList();
    if (routes.size() == 1) {
      throw zones
          .first()
          .map(
              path ->
                  path.place()
                      .error(
                          "this config has no cache, since no location that passes requests on uses the zone of "
                              + path.name()
                              + ". Set proxy_cache there, leave proxy_buffering on, and check that the includes find their files."))
          .orElse(
              new Place(file.name(), 1)
                  .error(
                      "this config has no cache: neither it nor its includes have a proxy_cache_path. Name the main file of a server that caches or, to try a cache, leave serverConfig out and use the policy nginx."));
    }
    VirtualHost chosen = VirtualHost.serving("", hosts);
    List<String> withoutHosts =
        hosts.stream().filter(VirtualHost::caches).count() < 2
            ? List.of()
            : List.of(
                servers.get(hosts.indexOf(chosen)).place()
                    + ": several servers cache, and the log has no host to tell them apart, so all requests go to this one. Add $host to the log's format.");
    List<ServerConfig.Zone> used = zones.used();
    return new ServerConfig(
        Nginx.NAME,
        Map.of(),
        used,
        List.copyOf(routes),
        new NginxRouter(hosts, List.copyOf(keys)),
        logs.stream().distinct().toList(),
        omissions.sentences(),
        withoutHosts);
  }

  private VirtualHost host(Directive block) {
    Level server = http.inner(block);
    List<String> names = new ArrayList<>();
    List<UrlPattern> patterns = new ArrayList<>();
    for (Directive directive : server.own("server_name")) {
      for (String name : directive.arguments()) {
        if (name.startsWith("~")) {
          UrlPattern.of(name.substring(1), true, directive.place(), omissions)
              .ifPresent(patterns::add);
        } else {
          names.add(name.toLowerCase(Locale.ROOT));
        }
      }
    }
    int before = routes.size();
    LocationTree tree = new LocationTree(server, omissions);
    Detours detours = new Detours(tree, omissions);
    // A server's own return comes before any location.
    Locations locations =
        tree.routed(location -> route(server.own("return").isEmpty() ? location : server, detours));
    boolean caches = routes.size() > before;
    // A named location may cache, though only a detour leads to it.
    if (caches
        || server.own("location").stream()
            .anyMatch(
                named -> rules(server.inner(named)).flatMap(CachingRules::cache).isPresent())) {
      block.andAllWithin().forEach(detours::note);
    }
    return new VirtualHost(
        names,
        patterns,
        server.says("listen", "default_server") || server.says("listen", "default"),
        caches,
        locations);
  }

  /** A location that serves files may fall back on one that caches. */
  private int route(Level location, Detours detours) {
    boolean passes = pass(location).isPresent() && location.own("return").isEmpty();
    return (passes ? Optional.of(location) : detours.fallback(location))
        .filter(reached -> reached.own("return").isEmpty())
        .map(this::cachedRoute)
        .orElse(0);
  }

  private Optional<CachingRules> rules(Level location) {
    return pass(location).map(pass -> new CachingRules(location, pass, omissions));
  }

  /** It is never inherited, but may stand in an {@code if}. */
  private static Optional<Directive> pass(Level location) {
    return Stream.concat(
            location.directives().stream(),
            location.own("if").stream().flatMap(block -> block.block().stream()))
        .filter(
            directive ->
                CacheZones.MODULES.stream()
                    .anyMatch(module -> directive.name().equals(module + "_pass")))
        .findFirst();
  }

  private int cachedRoute(Level location) {
    Optional<CachingRules> rules = rules(location);
    Optional<Directive> cache = rules.flatMap(CachingRules::cache);
    if (cache.isEmpty()) {
      return 0;
    }
    Route route = rules.get().route(zones.use(cache.get()));
    routes.add(route);
    caching.add(rules.get());
    keys.add(rules.get().key(maps).after(route.zone() + " " + Nginx.sliceBytes(route) + " "));
    location.all("access_log").forEach(this::noteLog);
    return routes.size() - 1;
  }

  private void noteLog(Directive log) {
    if (log.argument(0).equals("off")) {
      return;
    }
    String file = log.argument(0).replaceFirst(".*/", "");
    String name = log.arguments().size() > 1 ? log.argument(1) : "";
    logs.add(
        http.own("log_format").stream()
            .filter(format -> format.argument(0).equals(name))
            .findFirst()
            .map(
                format ->
                    new ServerConfig.LogFormat(file, written(format), format.place().toString()))
            .orElse(new ServerConfig.LogFormat(file, "", "")));
  }

  /** The directive again, as {@code logFormat} takes it. */
  private static String written(Directive format) {
    String joined =
        format.arguments().stream()
            .skip(1)
            .filter(word -> !word.startsWith("escape="))
            .collect(Collectors.joining());
    return "log_format own '" + joined.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
