package org.cachesim.internal.simulation.server;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.trace.Trace;

/**
 * The rules for some URLs: one of nginx's locations, or one of Squid's {@code refresh_pattern}s.
 *
 * @param zone the index of their store, or {@link #UNCACHED}
 * @param lifetimes the server's own, of which the first that fits a status counts
 */
public record Route(int zone, Map<String, String> options, List<Validity> lifetimes)
    implements Serializable {
  public static final int UNCACHED = -1;

  /** That of URLs which are not cached. */
  public static final Route NONE = new Route(UNCACHED, Map.of(), List.of());

  /**
   * How long responses of one status stay fresh.
   *
   * @param status 0 for any
   */
  public record Validity(int status, long micros) implements Serializable {}

  /** The server's own lifetime for a status, or {@link Trace#NO_LIFETIME}. */
  public long lifetime(int status) {
    for (int i = 0; i < lifetimes.size(); i++) {
      if (lifetimes.get(i).status == status || lifetimes.get(i).status == 0) {
        return lifetimes.get(i).micros;
      }
    }
    return Trace.NO_LIFETIME;
  }
}
