package org.cachesim.internal.simulation.replay;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.cachesim.spi.Request;

/** When each resident copy was fetched, for a cache in which copies expire. */
final class Freshness {
  private final long ttlMicros;
  private final long[] fetchedAt;

  Freshness(Duration ttl, int objects) {
    ttlMicros = TimeUnit.MICROSECONDS.convert(ttl);
    fetchedAt = new long[objects];
  }

  void fetched(Request request) {
    fetchedAt[request.object()] = request.timeMicros();
  }

  /** Fetches a resident object anew if its copy is too old, and says whether it was. */
  boolean renewIfExpired(Request request) {
    boolean expired = request.timeMicros() - fetchedAt[request.object()] > ttlMicros;
    if (expired) {
      fetched(request);
    }
    return expired;
  }
}
