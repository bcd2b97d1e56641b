package org.cachesim.internal.simulation.http;

import org.jspecify.annotations.Nullable;

/** What a cache made of a request. It is reused from request to request. */
public final class Served {
  public boolean hit;
  public long hitBytes;

  /** What the origin sent, which can be something even for a hit. */
  public long fetchedBytes;

  public long savedMicros;

  /** Why it missed, if it did. Only a server tells. */
  public @Nullable MissCause cause;

  /** The key of the copy that served a hit, or its first slice. Only a server tells. */
  public int copy;

  /** Notes a request that is a hit or a miss as a whole. */
  public void set(Call call, boolean isHit, long fetched) {
    hit = isHit;
    hitBytes = isHit ? call.bytes() : 0;
    savedMicros = isHit ? call.fetchMicros() : 0;
    fetchedBytes = fetched;
  }

  /** Notes a request that goes to the origin as it is. */
  public void pass(Call call) {
    set(
        call,
        false,
        call.send(call.fetch(Fetch.NO_KEY, call.size()).asAsked(call.bytes(), call.isBrokenOff())));
    cause = MissCause.UNCACHEABLE;
  }
}
