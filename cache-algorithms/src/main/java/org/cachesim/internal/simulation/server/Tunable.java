package org.cachesim.internal.simulation.server;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;

/** A config as it was read, with the changes that are worth trying on it for a log. */
public record Tunable(ServerConfig config, Function<Tunable.Load, List<Tweak>> tweaks) {
  /**
   * What a log asks of the config.
   *
   * @param ranges whether any request is for one
   * @param requestsByRoute the successful ones on each route
   */
  public record Load(boolean ranges, IntToLongFunction requestsByRoute) {}
}
