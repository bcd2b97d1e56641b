package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.Units;

/** A config's {@code proxy_cache_path}s. Only those that some location uses count. */
final class CacheZones {
  /** The modules that pass requests on. They share one cache, under directives of their own. */
  static final List<String> MODULES = List.of("proxy", "fastcgi", "uwsgi", "scgi");

  static final String SIZE_UNITS = "[kmg]?";

  private final Map<String, Directive> declared = new LinkedHashMap<>();
  private final List<Directive> used = new ArrayList<>();
  private final Omissions omissions;

  CacheZones(Level http, Omissions omissions) {
    this.omissions = omissions;
    for (String module : MODULES) {
      for (Directive path : http.own(module + "_cache_path")) {
        String zone =
            path.parameter("keys_zone")
                .filter(value -> value.contains(":"))
                .orElseThrow(
                    () ->
                        path.place()
                            .error(path.name() + " lacks keys_zone=NAME:SIZE. Mend the config."));
        declared.put(zone.substring(0, zone.indexOf(':')), path);
      }
    }
  }

  /** The index of the zone that a {@code proxy_cache} names. */
  int use(Directive cache) {
    Directive path = declared.get(cache.argument(0));
    if (cache.argument(0).contains("$") && !declared.isEmpty()) {
      omissions.add(cache.place(), "a zone that a variable chooses", "The first zone is used.");
      path = declared.values().iterator().next();
    }
    if (path == null) {
      throw cache
          .place()
          .error(
              cache.name()
                  + " names a zone that no "
                  + cache.name()
                  + "_path declares. Name the config's main file, which includes both.");
    }
    if (!used.contains(path)) {
      used.add(path);
    }
    return used.indexOf(path);
  }

  /** The first that is declared, if any is. */
  Optional<Directive> first() {
    return declared.values().stream().findFirst();
  }

  /** The directives of {@link #used}, in the same order. */
  List<Directive> paths() {
    return List.copyOf(used);
  }

  List<ServerConfig.Zone> used() {
    return used.stream().map(this::zone).toList();
  }

  private ServerConfig.Zone zone(Directive path) {
    Map<String, String> options = new TreeMap<>();
    String zone = path.parameter("keys_zone").orElseThrow();
    long keyBytes = Units.bytes(path, zone.substring(zone.indexOf(':') + 1), SIZE_UNITS);
    if (keyBytes < Nginx.SMALLEST_ZONE) {
      throw path.place().error("its keys_zone has no room for a key. Give it 12k or more.");
    }
    options.put(Nginx.KEYS_ZONE.key(), String.valueOf(keyBytes));
    path.parameter("inactive")
        .ifPresent(
            time -> path.set(options, Nginx.INACTIVE, Units.duration(path, time, Units.LETTERS)));
    path.parameter("manager_sleep")
        .ifPresent(
            time ->
                path.set(options, Nginx.MANAGER_SLEEP, Units.duration(path, time, Units.LETTERS)));
    path.parameter("manager_files")
        .ifPresent(count -> path.set(options, Nginx.MANAGER_FILES, count));
    path.parameter("min_free")
        .ifPresent(
            size ->
                omissions.add(
                    path.place(), "min_free", "The disk is taken to have room for max_size."));
    path.parameter("manager_threshold")
        .ifPresent(
            time ->
                omissions.add(path.place(), "manager_threshold", "Removing a file takes no time."));
    for (String parameter : path.arguments().subList(1, path.arguments().size())) {
      if (!parameter.matches(
          "(levels|use_temp_path|keys_zone|inactive|max_size|min_free|(manager|loader|purger)_(files|sleep|threshold)|purger)=.*")) {
        throw path.place()
            .error(
                path.name()
                    + " has a parameter that nginx does not know. Look for a slip, or for a missing ';'.");
      }
    }
    return new ServerConfig.Zone(
        path.parameter("max_size")
            .map(size -> Units.bytes(path, size, SIZE_UNITS))
            .orElse(Design.UNLIMITED),
        options);
  }
}
