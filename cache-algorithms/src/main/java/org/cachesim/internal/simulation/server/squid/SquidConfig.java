package org.cachesim.internal.simulation.server.squid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.Place;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.internal.simulation.server.text.UrlPattern;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.spi.Option;

/** Reads what Squid's config says of caching, line by line, since their order matters. */
public final class SquidConfig {
  private static final String SIZE_UNITS = "|bytes?|[kmg]b(?:ytes?)?";
  private static final int MOST_DIRS = 63;
  private static final Map<String, Double> SECONDS =
      withPlurals(
          Map.of(
              "second",
              1.0,
              "minute",
              60.0,
              "hour",
              3600.0,
              "day",
              86_400.0,
              "week",
              604_800.0,
              "month",
              2_592_000.0,
              "year",
              31_557_790.0,
              "",
              1.0));

  private final Omissions omissions = new Omissions();
  private final Map<String, String> options = new TreeMap<>();
  private final List<ServerConfig.Zone> dirs = new ArrayList<>();
  private final List<Route> routes = new ArrayList<>(List.of(Route.NONE));
  private final List<UrlPattern> patterns = new ArrayList<>();
  private final List<Directive> acls = new ArrayList<>();
  private final List<SquidRouter.CacheRule> rules = new ArrayList<>();
  private final Map<String, Directive> formats = new HashMap<>();
  private final List<ServerConfig.LogFormat> logs = new ArrayList<>();
  private boolean cachedOtherwise = true;
  private Place memory;

  private SquidConfig(ConfigText file) {
    memory = new Place(file.name(), 1);
  }

  private static Map<String, Double> withPlurals(Map<String, Double> units) {
    Map<String, Double> all = new HashMap<>(units);
    units.forEach((unit, seconds) -> all.put(unit + "s", seconds));
    return Map.copyOf(all);
  }

  public static Tunable read(ConfigText file, ConfigFiles files) {
    SquidConfig reader = new SquidConfig(file);
    List<Directive> lines = SquidSyntax.parse(file, files, reader.omissions);
    lines.forEach(reader::take);
    ServerConfig config = reader.finish();
    return new Tunable(config, new SquidTweaks(config, file, lines)::all);
  }

  private void take(Directive line) {
    switch (line.name()) {
      case "cache_mem" -> {
        memory = line.place();
        size(line, Squid.CACHE_MEM);
      }
      case "maximum_object_size" -> size(line, Squid.LARGEST);
      case "maximum_object_size_in_memory" -> size(line, Squid.LARGEST_IN_MEMORY);
      case "minimum_object_size" -> size(line, Squid.SMALLEST);
      case "cache_swap_low" -> line.set(options, Squid.SWAP_LOW, line.argument(0));
      case "cache_swap_high" -> line.set(options, Squid.SWAP_HIGH, line.argument(0));
      case "cache_replacement_policy" -> policy(line, Squid.DISK_POLICY);
      case "memory_replacement_policy" -> policy(line, Squid.MEMORY_POLICY);
      case "negative_ttl" ->
          line.set(
              options,
              Squid.NEGATIVE_TTL,
              Units.duration(
                  line, String.join(" ", line.arguments()).toLowerCase(Locale.ROOT), SECONDS));
      case "collapsed_forwarding" -> line.set(options, Squid.COLLAPSED, line.argument(0));
      case "range_offset_limit" -> rangeLimit(line);
      case "cache_dir" -> dir(line);
      case "refresh_pattern" -> refreshPattern(line);
      case "acl" -> acls.add(line);
      case "cache", "no_cache" -> cacheRule(line);
      case "logformat" -> formats.put(line.argument(0), line);
      case "access_log", "cache_access_log" -> log(line);
      default -> OmittedDirectives.note(line, omissions);
    }
  }

  private void size(Directive line, Option<Long> option) {
    line.set(
        options,
        option,
        String.valueOf(Units.bytes(line, String.join(" ", line.arguments()), SIZE_UNITS)));
  }

  private void policy(Directive line, Option<Replacement.Kind> option) {
    String name = String.join(" ", line.arguments()).toLowerCase(Locale.ROOT);
    line.set(
        options,
        option,
        name.equals("heap lru") || name.equals("heap")
            ? "heap-lru"
            : name.replaceFirst("^heap ", ""));
  }

  /** Of several, the first for all URLs counts. */
  private void rangeLimit(Directive line) {
    int words =
        line.arguments().size() > 1 && line.argument(1).matches("(?i)" + SIZE_UNITS) ? 2 : 1;
    String limit =
        line.argument(0).matches("none|-1")
            ? "none"
            : String.valueOf(
                Units.bytes(
                    line, String.join(" ", line.arguments().subList(0, words)), SIZE_UNITS));
    if (line.arguments().stream().skip(words).anyMatch(acl -> !acl.equals("all"))) {
      omissions.add(line.place(), "range_offset_limit for some URLs", OmittedDirectives.IGNORED);
    } else {
      options.putIfAbsent(Squid.RANGE_LIMIT.key(), limit);
    }
  }

  /** It takes the policy that stands above it, and not one below. */
  private void dir(Directive line) {
    if (line.argument(0).equals("null")) {
      return;
    }
    if (!line.argument(0).matches("ufs|aufs|diskd|rock")) {
      throw line.refuse(line.argument(0), "ufs, aufs, diskd or rock");
    }
    if (line.argument(0).equals("rock")) {
      omissions.add(line.place(), "a rock store", "It is taken for a ufs one.");
    }
    if (line.arguments().contains("no-store") || line.arguments().contains("read-only")) {
      omissions.add(line.place(), "a cache_dir that is only read", "It is taken to be empty.");
      return;
    }
    long bytes = Units.bytes(line, line.argument(2), "") << 20;
    if (bytes <= 0 || !line.argument(2).matches("\\d{1,10}")) {
      throw line.refuse(line.argument(2), "a number of megabytes");
    }
    if (dirs.size() == MOST_DIRS) {
      throw line.place()
          .error("Squid takes no more than " + MOST_DIRS + " of cache_dir. Mend the config.");
    }
    Map<String, String> own =
        new TreeMap<>(
            Map.of(
                Squid.DISK_POLICY.key(),
                options.getOrDefault(Squid.DISK_POLICY.key(), Squid.DISK_POLICY.defaultValue())));
    line.parameter("max-size")
        .filter(size -> !size.equals("-1"))
        .ifPresent(size -> line.set(own, Squid.LARGEST, size));
    line.parameter("min-size").ifPresent(size -> line.set(own, Squid.SMALLEST, size));
    dirs.add(new ServerConfig.Zone(bytes, own));
  }

  private void refreshPattern(Directive line) {
    int at = line.argument(0).matches("[-+]i") ? 1 : 0;
    String minutes = line.argument(at + 3);
    if (!minutes.matches("\\d{1,12}")) {
      throw line.refuse(minutes, "a number of minutes");
    }
    UrlPattern.of(line.argument(at), line.argument(0).equals("-i"), line.place(), omissions)
        .ifPresent(
            pattern -> {
              patterns.add(pattern);
              routes.add(
                  new Route(
                      0,
                      Map.of(),
                      List.of(
                          new Route.Validity(
                              Exchange.OK, Units.micros(line, minutes + "minute", SECONDS)))));
            });
    line.arguments().stream()
        .skip(at + 4L)
        .filter(
            option ->
                option.matches(
                    "override-expire|ignore-(no-store|private|reload)|store-stale|re(fresh|load-into)-ims"))
        .forEach(
            option -> omissions.add(line.place(), option, "Only what the origin says counts."));
  }

  /** Where no rule matches, the opposite of the last one holds. */
  private void cacheRule(Directive line) {
    boolean allows = line.argument(0).equals("allow");
    if (!allows && !line.argument(0).equals("deny")) {
      throw line.refuse(line.argument(0), "allow or deny");
    }
    List<Optional<Acl>> tests =
        line.arguments().stream().skip(1).map(word -> Acl.named(word, acls, omissions)).toList();
    cachedOtherwise = !allows;
    if (tests.stream().allMatch(Optional::isPresent)) {
      rules.add(
          new SquidRouter.CacheRule(allows, tests.stream().flatMap(Optional::stream).toList()));
    } else {
      omissions.add(
          line.place(),
          "a cache rule on more than the URL, or on a list in a file,",
          "It is taken to keep nothing out.");
      if (allows) {
        rules.add(
            new SquidRouter.CacheRule(true, tests.stream().flatMap(Optional::stream).toList()));
      }
    }
  }

  private void log(Directive line) {
    Directive format =
        formats.get(
            line.parameter("logformat")
                .orElse(line.arguments().size() > 1 ? line.argument(1) : ""));
    String file = line.argument(0).replaceFirst(".*[/:]", "");
    if (!file.equals("none")) {
      logs.add(
          format == null
              ? new ServerConfig.LogFormat(file, "", "")
              : new ServerConfig.LogFormat(
                  file, "logformat own " + format.argument(1), format.place().toString()));
    }
  }

  private ServerConfig finish() {
    if (dirs.isEmpty()) {
      long bytes =
          Squid.CACHE_MEM.parse(
              options.getOrDefault(Squid.CACHE_MEM.key(), Squid.CACHE_MEM.defaultValue()));
      if (bytes == 0) {
        throw memory.error(
            "this config has no cache, since cache_mem is 0 and there is no cache_dir. Give it one, or leave serverConfig out and use the policy squid.");
      }
      options.put(Squid.CACHE_DIR.key(), "none");
      dirs.add(new ServerConfig.Zone(bytes, Map.of()));
    }
    routes.add(new Route(0, Map.of(), List.of()));
    return new ServerConfig(
        Squid.NAME,
        options,
        dirs,
        routes,
        new SquidRouter(rules, cachedOtherwise, patterns),
        logs,
        omissions.sentences(),
        List.of());
  }
}
