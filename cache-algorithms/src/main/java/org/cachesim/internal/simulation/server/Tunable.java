package org.cachesim.internal.simulation.server;

import java.util.List;
import java.util.function.Function;

/**
 * A config as it was read, with the changes that are worth trying on it.
 *
 * @param tweaks for a log that has, or has no, requests for ranges
 */
public record Tunable(ServerConfig config, Function<Boolean, List<Tweak>> tweaks) {}
