package org.cachesim.internal.simulation.server;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.trace.Trace;

/**
 * What a server's config says of caching, and nothing else of it. Options are written as in a
 * policy's name.
 *
 * @param server the name of its model
 * @param options those of the whole server
 * @param logFormats those that it writes, the likeliest first
 * @param notModelled sentences for the user, each with its file and line
 * @param withoutHosts the same, for a log that has no hosts
 */
public record ServerConfig(
    String server,
    Map<String, String> options,
    List<Zone> zones,
    List<Route> routes,
    Router router,
    List<LogFormat> logFormats,
    List<String> notModelled,
    List<String> withoutHosts)
    implements Serializable {
  /**
   * A store with a size of its own.
   *
   * @param bytes {@link Design#UNLIMITED} for no limit
   */
  public record Zone(long bytes, Map<String, String> options) implements Serializable {}

  /**
   * A log that the server writes.
   *
   * @param file its name, without the folder
   * @param format empty for a format that is known by its content
   * @param place where the format is defined
   */
  public record LogFormat(String file, String format, String place) implements Serializable {}

  /** That of a server with its defaults, and one store of whatever size it is given. */
  public static ServerConfig stock(String server) {
    return of(server, Map.of(), Design.UNLIMITED, List.of());
  }

  /** That of a server with one store, and the same rules for all URLs. */
  public static ServerConfig of(
      String server, Map<String, String> options, long bytes, List<String> notModelled) {
    return new ServerConfig(
        server,
        options,
        List.of(new Zone(bytes, Map.of())),
        List.of(new Route(0, Map.of(), List.of())),
        Router.Single.ALL,
        List.of(),
        notModelled,
        List.of());
  }

  /** All its stores together, or {@link Design#UNLIMITED} if any has no limit. */
  public long bytes() {
    return zones.stream().anyMatch(zone -> zone.bytes == Design.UNLIMITED)
        ? Design.UNLIMITED
        : (long) zones.stream().mapToDouble(Zone::bytes).sum();
  }

  /** How many times its smallest store all are together. That one may get all the requests. */
  public double spread() {
    return bytes() == Design.UNLIMITED
        ? zones.size()
        : (double) bytes()
            / (double) Math.max(1, zones.stream().mapToLong(Zone::bytes).min().orElseThrow());
  }

  /** A store's part of a size for all: in the configured proportions, or else in equal ones. */
  public long bytesOf(int zone, long capacity) {
    if (capacity == bytes()) {
      return zones.get(zone).bytes;
    }
    return bytes() == Design.UNLIMITED
        ? capacity / zones.size()
        : (long) ((double) capacity * ((double) zones.get(zone).bytes / (double) bytes()));
  }

  /** What to tell the user of this config, for a trace. */
  public List<Warning> warnings(Trace trace) {
    boolean hosts = !LoggedUrl.of(trace.url(0)).authority().isEmpty();
    return Stream.concat(notModelled.stream(), hosts ? Stream.empty() : withoutHosts.stream())
        .map(sentence -> new Warning(Warning.Code.NOT_MODELLED, sentence))
        .toList();
  }

  /** The log that files of these names most likely are. Rotation adds only to the end of a name. */
  public Optional<LogFormat> logFormat(List<String> files) {
    return logFormats.stream()
        .filter(log -> files.stream().anyMatch(file -> file.startsWith(log.file)))
        .findFirst()
        .or(() -> logFormats.stream().findFirst());
  }
}
