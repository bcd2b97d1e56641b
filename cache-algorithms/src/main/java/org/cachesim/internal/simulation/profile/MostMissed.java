package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import java.util.List;

/**
 * The objects that one cache missed most often.
 *
 * @param from the index of the first request that was counted
 * @param to the index after the last; short of the end, if the trace is long
 * @param objects by misses and then by size, both falling
 */
public record MostMissed(String policy, long cacheBytes, long from, long to, List<Missed> objects)
    implements Serializable {

  /** One of them. Its URL has no user info and no query values, but is other people's text. */
  public record Missed(String url, long sizeBytes, long misses) implements Serializable {}
}
