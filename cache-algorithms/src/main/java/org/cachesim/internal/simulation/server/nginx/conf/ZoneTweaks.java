package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.Route;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.Tunable;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.nginx.Nginx;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Edit;
import org.cachesim.internal.simulation.server.text.Extent;
import org.cachesim.internal.simulation.server.text.Units;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.spi.Option;

/**
 * The changes worth trying on nginx's zones. A slower manager is not among them, since it gains by
 * passing {@code max_size}.
 *
 * @param paths each zone's {@code proxy_cache_path}
 */
record ZoneTweaks(ServerConfig config, List<Directive> paths) {
  private static final List<String> IDLE_TIMES = List.of("10m", "1h", "6h", "1d", "7d", "30d");
  private static final List<Integer> FACTORS = List.of(2, 4, 8, 16, 64, 256, 1024);
  private static final int MOST_ZONES = 4;

  /** Each of the busiest zones has its own, so that none is enlarged for another's sake. */
  Stream<Tweak> all(Tunable.Load load) {
    long[] requests = new long[paths.size()];
    for (int route = 0; route < config.routes().size(); route++) {
      int zone = config.routes().get(route).zone();
      if (zone != Route.UNCACHED) {
        requests[zone] += load.requestsByRoute().applyAsLong(route);
      }
    }
    return IntStream.range(0, paths.size())
        .filter(zone -> requests[zone] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(zone -> -requests[zone]))
        .limit(MOST_ZONES)
        .flatMap(this::of);
  }

  private Stream<Tweak> of(int zone) {
    return Stream.of(
            IDLE_TIMES.stream()
                .filter(time -> option(zone, Nginx.INACTIVE) < Nginx.INACTIVE.parse(time))
                .map(time -> inactive(zone, time)),
            Stream.of(zone).filter(this::isLimited).map(this::maxSize),
            FACTORS.stream().map(factor -> keysZone(zone, factor)))
        .flatMap(Function.identity());
  }

  private boolean isLimited(int zone) {
    return config.zones().get(zone).bytes() != Design.UNLIMITED;
  }

  private <T> T option(int zone, Option<T> option) {
    return option.parse(
        config.zones().get(zone).options().getOrDefault(option.key(), option.defaultValue()));
  }

  private String name(int zone) {
    return paths.get(zone).parameter("keys_zone").orElseThrow().replaceFirst(":.*", "");
  }

  /** A parameter, with its zone if there are several. */
  private String named(String parameter, int zone) {
    return parameter + (paths.size() > 1 ? " of " + Printable.quote(name(zone)) : "");
  }

  private List<Edit> set(int zone, String parameter, String value) {
    Extent path = paths.get(zone).extent();
    List<Extent> given = path.find("(?<=[\\s\"'])" + parameter + "=[^\\s\"';]*");
    Extent end = new Extent(path.file(), path.end() - 1, path.end() - 1);
    return List.of(
        given.isEmpty()
            ? end.replace(" " + parameter + "=" + value)
            : given.get(given.size() - 1).replace(parameter + "=" + value));
  }

  private Tweak inactive(int zone, String time) {
    String setting = named("inactive", zone);
    String sentence =
        "Raise "
            + setting
            + " to "
            + time
            + ", so that fresh copies are not removed for lying idle";
    List<Edit> edits = set(zone, "inactive", time);
    return isLimited(zone)
        ? Tweak.free(setting, sentence, edits)
        : Tweak.room(setting, sentence, edits);
  }

  private Tweak maxSize(int zone) {
    String setting = named("max_size", zone);
    String size = Units.size(2 * config.zones().get(zone).bytes());
    return Tweak.room(setting, "Double " + setting + ", to " + size, set(zone, "max_size", size));
  }

  private Tweak keysZone(int zone, int factor) {
    String setting = named("keys_zone", zone);
    long bytes = option(zone, Nginx.KEYS_ZONE).orElseThrow();
    long larger = factor * bytes;
    // nginx takes no unit above m here.
    String size = Units.size(larger).endsWith("g") ? (larger >> 20) + "m" : Units.size(larger);
    return Tweak.room(
            setting,
            "Enlarge " + setting + " to " + size + ", since it is full",
            set(zone, "keys_zone", name(zone) + ":" + size))
        .mending(
            setting
                + " is full at "
                + Human.count(Nginx.keysIn(bytes), "key")
                + ", so nginx evicts while it still has room on disk.");
  }
}
