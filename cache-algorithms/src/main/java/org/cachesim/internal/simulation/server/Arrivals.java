package org.cachesim.internal.simulation.server;

import org.cachesim.internal.simulation.http.Call;

/**
 * Finds the requests that arrive while their object is still awaited from the origin. A line is
 * written at a request's end, so it looks as if they had come after the copy. Unless the server
 * makes them wait, they are misses too.
 */
public final class Arrivals {
  /** The start of a transfer during which no other request ends. */
  public static final long ALONE = Long.MAX_VALUE;

  /**
   * A response of this size leaves in one write, however slow the client, so its duration is all
   * wait.
   */
  private static final int SMALL = 64 << 10;

  /** Times and durations are rounded to this. */
  private static final long ROUNDING = 1000;

  private static final int REMEMBERED_FETCHES = 128;

  /**
   * For each key, when the wait for its copy began and ended; empty if the log does not show that.
   */
  private final long[] waits;

  /** The mean of the latest waits for small responses. */
  private long usualWait;

  /** The same for how much longer the larger ones took, and for their further bytes. */
  private long usualTransfer;

  private long usualBytes;

  public Arrivals(Routing routing, int keys) {
    waits = new long[routing.showsArrivals() ? Math.multiplyExact(2, keys) : 0];
  }

  /** How long a request that missed waited for the origin. */
  private long waitOf(Call call) {
    return call.bytes() <= SMALL
        ? call.durationMicros()
        : Math.min(call.durationMicros(), usualWait);
  }

  /** Notes a fetch. Those that arrive meanwhile may have been made to wait for it. */
  public void fetched(int key, Call call, boolean othersWait) {
    if (waits.length > 0) {
      learn(call);
      waits[2 * key] = call.timeMicros() - call.durationMicros();
      waits[2 * key + 1] = othersWait ? Long.MIN_VALUE : waits[2 * key] + waitOf(call);
    }
  }

  private void learn(Call call) {
    if (call.bytes() <= SMALL) {
      usualWait += (call.durationMicros() - usualWait) / REMEMBERED_FETCHES;
    } else {
      usualTransfer += (call.durationMicros() - usualWait - usualTransfer) / REMEMBERED_FETCHES;
      usualBytes += (call.bytes() - SMALL - usualBytes) / REMEMBERED_FETCHES;
    }
  }

  /** When a miss's body began to come, going by the pace of recent ones; or {@link #ALONE}. */
  public long transitStart(Call call) {
    long longest = call.durationMicros() - 2 * ROUNDING;
    if (waits.length == 0 || longest < 0) {
      return ALONE;
    }
    double pace = (double) Math.max(0, usualTransfer) / (double) Math.max(1, usualBytes);
    return call.timeMicros()
        - Math.min(longest, (long) (pace * (double) Math.max(0, call.bytes() - SMALL)));
  }

  /**
   * Whether a request was on its way to the origin at the same time as the one that brought the
   * copy.
   */
  public boolean racedTheFetch(int key, Call call) {
    if (waits.length == 0 || call.durationMicros() == 0) {
      return false;
    }
    long arrival = call.timeMicros() - call.durationMicros();
    // An edge asks for a request's slices one after the other.
    boolean own = call.followsOn() && waits[2 * key] == arrival;
    return !own
        && arrival + ROUNDING < waits[2 * key + 1]
        && waits[2 * key] < arrival + waitOf(call);
  }
}
