package org.cachesim.internal.experiment.plan;

import java.nio.file.Path;
import java.util.List;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.support.error.Mistakes;
import org.cachesim.internal.trace.compile.ReadOptions;
import org.cachesim.internal.trace.log.format.Syntax;
import org.jspecify.annotations.Nullable;

/** How a server's config bears on the reading of its log. */
final class ServerReading {
  private ServerReading() {}

  /**
   * The reading options, with the config's log format and key where the user has given nothing
   * else.
   */
  static ReadOptions of(
      Declaration given, List<Path> files, @Nullable ServerConfig server, Mistakes mistakes) {
    if (server == null) {
      return ReadOptions.parse(key -> given.get(Element.named(key)), mistakes);
    }
    Declaration filtered =
        given.get(Element.FILTER) == null ? given.with(Element.FILTER, "http") : given;
    ReadOptions reading = ReadOptions.parse(key -> filtered.get(Element.named(key)), mistakes);
    Syntax syntax =
        server
            .logFormat(files.stream().map(file -> String.valueOf(file.getFileName())).toList())
            .filter(
                log ->
                    !log.format().isEmpty()
                        && given.get(Element.LOG_FORMAT) == null
                        && given.get(Element.FORMAT) == null)
            .flatMap(
                log ->
                    mistakes
                        .in("serverConfig: " + log.place())
                        .attempt(
                            () ->
                                reading
                                    .syntax()
                                    .with(
                                        log.format(),
                                        "the format in " + log.place().replace(": ", ", "))))
            .orElse(reading.syntax());
    return reading.with(syntax, server.router().keys().orElse(null));
  }
}
