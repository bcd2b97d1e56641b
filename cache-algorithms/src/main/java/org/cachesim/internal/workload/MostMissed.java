package org.cachesim.internal.workload;

import java.io.Serializable;
import java.util.List;

/**
 * The objects that one cache missed most often over the measured part.
 *
 * @param objects by misses and then by size, both falling
 */
public record MostMissed(String policy, long cacheBytes, List<Missed> objects)
    implements Serializable {

  /** One of them. Its URL has no user info and no query values, but is other people's text. */
  public record Missed(String url, long sizeBytes, long misses) implements Serializable {}
}
