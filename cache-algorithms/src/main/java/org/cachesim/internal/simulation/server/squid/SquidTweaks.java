package org.cachesim.internal.simulation.server.squid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.internal.simulation.server.text.Extent;
import org.cachesim.spi.Option;

/**
 * The changes worth trying on Squid's config.
 *
 * @param file the main one
 * @param lines those of all its files that count, in order
 */
record SquidTweaks(ServerConfig config, ConfigText file, List<Directive> lines) {
  private static final String DISK_POLICY = "cache_replacement_policy";
  private static final List<String> POLICIES = List.of("lru", "heap GDSF", "heap LFUDA");
  private static final List<Long> OBJECT_SIZES =
      LongStream.iterate(16 << 10, bytes -> bytes <= 4L << 30, bytes -> 4 * bytes).boxed().toList();

  List<Tweak> all(Tunable.Load load) {
    List<Tweak> tweaks = new ArrayList<>();
    long memory = option(Squid.CACHE_MEM);
    if (dirs().isEmpty()) {
      tweaks.add(
          Tweak.room(
              "cache_mem",
              "Double cache_mem, to " + size(2 * memory),
              set("cache_mem", size(2 * memory))));
    } else {
      misplacedPolicy().ifPresent(tweaks::add);
      POLICIES.forEach(policy -> tweaks.add(diskPolicy(policy)));
      tweaks.addAll(largest("maximum_object_size", Squid.LARGEST, config.bytes()));
      Stream.of(90, 95)
          .filter(low -> low > option(Squid.SWAP_LOW))
          .map(this::swapMarks)
          .forEach(tweaks::add);
      tweaks.add(
          Tweak.room(
              "cache_dir",
              "Double the size of " + (dirs().size() > 1 ? "each " : "") + "cache_dir",
              dirs().stream().flatMap(SquidTweaks::doubled).toList()));
      String more = size(memory == 0 ? Math.max(1, config.bytes() >> 23) << 20 : 2 * memory);
      tweaks.add(Tweak.room("cache_mem", "Raise cache_mem to " + more, set("cache_mem", more)));
    }
    if (memory > 0) {
      POLICIES.forEach(policy -> tweaks.add(setting("memory_replacement_policy", policy, "")));
      tweaks.addAll(largest("maximum_object_size_in_memory", Squid.LARGEST_IN_MEMORY, memory));
    }
    if (load.ranges()
        && named("range_offset_limit").stream().allMatch(line -> line.arguments().size() < 3)) {
      tweaks.add(
          setting(
              "range_offset_limit",
              "none",
              ", so that a range fetches and stores its whole object"));
    }
    tweaks.add(
        setting("collapsed_forwarding", "on", ", so that requests for one object share a fetch"));
    if (option(Squid.NEGATIVE_TTL) == 0) {
      tweaks.add(
          Tweak.risky(
              "negative_ttl",
              "Keep errors such as 404 for a minute",
              set("negative_ttl", "1 minute"),
              "An error is served for a while after the origin has recovered."));
    }
    return tweaks.stream().filter(tweak -> !tweak.edits().isEmpty()).toList();
  }

  private <T> T option(Option<T> option) {
    return option.parse(config.options().getOrDefault(option.key(), option.defaultValue()));
  }

  private List<Directive> named(String name) {
    return lines.stream().filter(line -> line.name().equals(name)).distinct().toList();
  }

  private List<Directive> dirs() {
    return named("cache_dir").stream()
        .filter(
            dir ->
                !dir.argument(0).equals("null")
                    && Collections.disjoint(dir.arguments(), List.of("no-store", "read-only")))
        .toList();
  }

  private static String value(Directive line) {
    return String.join(" ", line.arguments());
  }

  private static String size(long bytes) {
    return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MB" : (bytes >> 10) + " KB";
  }

  private Tweak setting(String name, String value, String effect) {
    return Tweak.free(name, "Set " + name + " to " + value + effect, set(name, value));
  }

  /** A new line goes above the first {@code cache_dir}, since some settings count only there. */
  private List<Edit> set(String name, String value) {
    if (named(name).isEmpty()) {
      Extent place =
          Stream.concat(dirs().stream(), named("cache_mem").stream())
              .map(Directive::extent)
              .findFirst()
              .orElse(file.extent());
      return List.of(place.precede(name + " " + value));
    }
    return named(name).stream()
        .filter(line -> !value(line).equalsIgnoreCase(value))
        .map(line -> line.withArguments(value))
        .toList();
  }

  /**
   * The last policy, if no {@code cache_dir} follows it, moves above those that it was meant for.
   */
  private Optional<Tweak> misplacedPolicy() {
    List<Directive> policies = named(DISK_POLICY);
    List<Directive> dirs = dirs();
    if (policies.isEmpty()
        || lines.lastIndexOf(policies.get(policies.size() - 1))
            < lines.lastIndexOf(dirs.get(dirs.size() - 1))) {
      return Optional.empty();
    }
    Directive last = policies.get(policies.size() - 1);
    int lastInForce =
        policies.stream()
            .mapToInt(lines::indexOf)
            .filter(at -> at < lines.lastIndexOf(dirs.get(dirs.size() - 1)))
            .max()
            .orElse(-1);
    return dirs.stream()
        .filter(dir -> lines.indexOf(dir) > lastInForce)
        .findFirst()
        .map(
            dir ->
                Tweak.free(
                        DISK_POLICY,
                        "Move the line " + DISK_POLICY + " above cache_dir",
                        List.of(
                            dir.extent().precede(DISK_POLICY + " " + value(last)),
                            last.extent().removeLines()))
                    .mending(
                        last.place()
                            + ": "
                            + DISK_POLICY
                            + " has no effect, since it applies only to a cache_dir below it."));
  }

  private Tweak diskPolicy(String policy) {
    int firstDir = lines.indexOf(dirs().get(0));
    List<Directive> given = named(DISK_POLICY);
    List<Edit> edits =
        given.stream().allMatch(line -> lines.indexOf(line) < firstDir)
            ? set(DISK_POLICY, policy)
            : Stream.concat(
                    Stream.of(dirs().get(0).extent().precede(DISK_POLICY + " " + policy)),
                    given.stream().map(line -> line.extent().removeLines()))
                .toList();
    return Tweak.free(
        DISK_POLICY, "Set " + DISK_POLICY + " to " + policy + ", above cache_dir", edits);
  }

  /** The nearest to today's come first. */
  private List<Tweak> largest(String name, Option<Long> option, long room) {
    double today = StrictMath.log((double) Math.max(1, option(option)));
    return OBJECT_SIZES.stream()
        .filter(bytes -> bytes <= room && bytes.longValue() != option(option))
        .sorted(
            Comparator.comparingDouble(
                bytes -> Math.abs(StrictMath.log(bytes.doubleValue()) - today)))
        .map(bytes -> setting(name, size(bytes), ""))
        .toList();
  }

  private Tweak swapMarks(int low) {
    int high = Math.max(option(Squid.SWAP_HIGH), low + (100 - low) / 2);
    return Tweak.free(
        "cache_swap",
        "Raise cache_swap_low to " + low + ", so that more of cache_dir is used",
        Stream.concat(
                set("cache_swap_low", String.valueOf(low)).stream(),
                high == option(Squid.SWAP_HIGH)
                    ? Stream.empty()
                    : set("cache_swap_high", String.valueOf(high)).stream())
            .toList());
  }

  private static Stream<Edit> doubled(Directive dir) {
    return dir.extent().find("^(?:[^\\s\\\\]+[\\s\\\\]+){3}(\\d+)").stream()
        .map(size -> size.replace(String.valueOf(2 * Long.parseLong(size.text()))));
  }
}
