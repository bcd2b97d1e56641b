package org.cachesim.internal.trace;

import org.cachesim.internal.support.file.Column;

/**
 * The purges between a trace's requests, in order: pairs of the next request's index and the
 * object.
 */
public record Purges(long count, Column pairs) {
  public static final Purges NONE = new Purges(0, Column.inMemory(0));

  /** The index of the request that follows a purge; beyond the last purge, one that none has. */
  public long before(long purge) {
    return purge < count ? pairs.getLong(2 * purge) : Long.MAX_VALUE;
  }

  /** The object, or -1 if it has not been asked for by then. */
  public int object(long purge) {
    return (int) pairs.getLong(2 * purge + 1);
  }
}
