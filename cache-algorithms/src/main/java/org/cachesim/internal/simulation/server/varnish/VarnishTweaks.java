package org.cachesim.internal.simulation.server.varnish;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.internal.simulation.server.text.Extent;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.spi.Option;

/**
 * The changes worth trying on varnishd's command line. A lower {@code nuke_limit} is not among
 * them, since it gains by failing responses; nor a higher {@code shortlived}, which stores outside
 * the size.
 */
record VarnishTweaks(ServerConfig config, Directive command) {
  private static final int AMPLE_NUKE_LIMIT = 10_000;
  private static final String VALUE = "[^\\s\"',;]+";

  List<Tweak> all() {
    List<Tweak> tweaks = new ArrayList<>();
    if (option(Varnish.NUKE_LIMIT) < AMPLE_NUKE_LIMIT) {
      tweaks.add(
          Tweak.free(
                  "nuke_limit",
                  "Raise nuke_limit to " + AMPLE_NUKE_LIMIT,
                  set(Varnish.NUKE_LIMIT, AMPLE_NUKE_LIMIT))
              .mending(
                  "Some fetches need more evictions than nuke_limit allows, and their clients get broken responses. Raise it even if that costs hits: -p nuke_limit="
                      + AMPLE_NUKE_LIMIT
                      + "."));
    }
    for (long seconds : List.of(2L, 1L, 0L)) {
      if (seconds < seconds(Varnish.LRU_INTERVAL)) {
        tweaks.add(
            Tweak.free(
                "lru_interval",
                "Lower lru_interval to " + seconds + " s, so that more hits renew a copy's place",
                set(Varnish.LRU_INTERVAL, seconds)));
      }
    }
    for (long seconds : List.of(60L, 3600L, 86_400L)) {
      if (seconds > seconds(Varnish.DEFAULT_KEEP)) {
        tweaks.add(
            Tweak.free(
                    "default_keep",
                    "Raise default_keep to "
                        + Units.time(seconds)
                        + ", if the origin sends ETag or Last-Modified, so that an expired copy is revalidated",
                    set(Varnish.DEFAULT_KEEP, seconds))
                .holdingMore(config));
      }
    }
    if (config.bytes() != Design.UNLIMITED) {
      tweaks.add(
          Tweak.room(
              "storage", "Double the storage, to " + Units.size(2 * config.bytes()), doubled()));
    }
    long ttl = Tweak.LONGER * seconds(Varnish.DEFAULT_TTL);
    if (ttl > 0) {
      tweaks.add(
          Tweak.risky(
              "default_ttl",
              "Raise default_ttl to " + Units.time(ttl),
              set(Varnish.DEFAULT_TTL, ttl),
              Tweak.STALE));
    }
    long grace = Tweak.LONGER * Math.max(1, seconds(Varnish.DEFAULT_GRACE));
    tweaks.add(
        Tweak.risky(
            "default_grace",
            "Raise default_grace to " + Units.time(grace),
            set(Varnish.DEFAULT_GRACE, grace),
            "The first request after a copy expires gets it stale, for longer than now."));
    return tweaks.stream().filter(tweak -> !tweak.edits().isEmpty()).toList();
  }

  private <T> T option(Option<T> option) {
    return option.parse(config.options().getOrDefault(option.key(), option.defaultValue()));
  }

  private long seconds(Option<Long> option) {
    return option(option) / 1_000_000;
  }

  /** In the command, or else in the variables that may hold its options. */
  private List<Extent> find(String expression) {
    List<Extent> own = command.extent().find(expression);
    List<Extent> otherCommands =
        command.extent().file().joinedLines().stream()
            .filter(line -> line.text().matches(".*varnishd\\s.*"))
            .map(ConfigText.Line::extent)
            .toList();
    return !own.isEmpty()
        ? own
        : command.extent().file().extent().find(expression).stream()
            .filter(
                found ->
                    otherCommands.stream()
                        .noneMatch(
                            line -> line.start() <= found.start() && found.start() < line.end()))
            .toList();
  }

  private List<Edit> set(Option<?> option, long value) {
    String name = option.key().replace('-', '_');
    List<Extent> given = find("-p[\\s\\\\\"']*(" + name + "=" + VALUE + ")");
    if (!given.isEmpty()) {
      return given.stream().map(old -> old.replace(name + "=" + value)).toList();
    }
    List<Extent> ttl =
        option.equals(Varnish.DEFAULT_TTL) ? find("(?<=[\\s\"'])-t\\s*" + VALUE) : List.of();
    return ttl.isEmpty()
        ? add("-p " + name + "=" + value)
        : ttl.stream().map(old -> old.replace("-t " + value)).toList();
  }

  /**
   * It goes before an option that every command has, and so never before {@code -j}, which must be
   * first.
   */
  private List<Edit> add(String option) {
    return Stream.concat(
            find("(?<=[\\s\"'=])()-[abfs][\\s:]").stream()
                .map(place -> place.replace(option + " ")),
            command.extent().find("varnishd(?!\\S)(?:\\s+-j\\s*\\S+)?").stream()
                .map(program -> program.follow(" " + option)))
        .limit(1)
        .toList();
  }

  private List<Edit> doubled() {
    List<Extent> sizes =
        find(
            "(?<!Transient=)(?:\\b|(?<=-s))(?:malloc|default|umem|file,"
                + VALUE
                + "),("
                + VALUE
                + ")");
    if (sizes.isEmpty()) {
      return add("-s malloc," + Units.size(2 * config.bytes()));
    }
    return sizes.stream()
        .flatMap(
            size ->
                size.text().matches("\\$\\{?\\w+}?")
                    ? find("\\b" + size.text().replaceAll("\\W", "") + "=[\"']?(" + VALUE + ")")
                        .stream()
                    : Stream.of(size))
        .flatMap(
            size ->
                size
                    .find("(?i)(?:^|:-)(\\d+(?:\\.\\d+)?" + VarnishConfig.SIZE_UNITS + ")}?$")
                    .stream())
        .distinct()
        .map(
            size ->
                size.replace(
                    Units.size(2 * Units.bytes(command, size.text(), VarnishConfig.SIZE_UNITS))))
        .toList();
  }
}
