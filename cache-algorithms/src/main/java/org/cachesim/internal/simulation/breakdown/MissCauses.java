package org.cachesim.internal.simulation.breakdown;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.MissCause;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.replay.Watcher;
import org.cachesim.internal.simulation.server.Site;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Counts the measured misses by cause. A server tells the cause. For any other cache it follows
 * from when the object was last fetched.
 */
public final class MissCauses implements Watcher {
  private final Trace trace;
  private final long firstMeasured;
  private final long ttlMicros;
  private final Call call;
  private final Map<MissCause, long[]> counts = new EnumMap<>(MissCause.class);

  /**
   * For each object, the size of its last copy, or 0; and until when that was or would be fresh.
   */
  private final long[] sizes;

  private final long[] freshUntil;

  /** The lookups tell whether a request is the first for any of its slices. */
  private final Demand demand;

  private long lookup;
  private int seen;

  private long purge;
  private long requests;

  /** Takes the lifetime of a response for which the log has none, if there is one. */
  public MissCauses(Demand demand, long firstMeasured, @Nullable Duration ttl) {
    this.demand = demand;
    this.firstMeasured = firstMeasured;
    trace = demand.requests();
    ttlMicros = ttl == null ? Site.FOR_EVER : TimeUnit.MICROSECONDS.convert(ttl);
    call = new Call(trace);
    sizes = new long[trace.objects()];
    freshUntil = new long[trace.objects()];
    Stream.of(MissCause.values()).forEach(cause -> counts.put(cause, new long[1]));
  }

  /** The misses that the real cache logged, among the measured requests that it marked. */
  public static MissSplit asLogged(Demand demand, @Nullable Duration ttl) {
    Trace trace = demand.requests();
    MissCauses causes = new MissCauses(demand, demand.firstMeasured(), ttl);
    for (long request = 0; request < trace.requests(); request++) {
      Logged logged = trace.logged(request);
      causes.take(
          request,
          logged != Logged.MISS && logged != Logged.UNCACHEABLE,
          Exchange.is(trace.exchange(request), Exchange.EXPIRED) ? MissCause.EXPIRED : null,
          logged != Logged.UNKNOWN);
    }
    return causes.split(null, null);
  }

  @Override
  public void served(long request, Served outcome) {
    take(request, outcome.hit, outcome.cause, true);
  }

  private void take(long request, boolean hit, @Nullable MissCause told, boolean counted) {
    MissCause inferred = infer(request, hit);
    if (counted && request >= firstMeasured) {
      requests++;
      tally(told == null ? inferred : told)[0] += hit ? 0 : 1;
    }
  }

  private MissCause infer(long request, boolean hit) {
    for (Purges purges = trace.purges(); purges.before(purge) == request; purge++) {
      if (purges.object(purge) >= 0) {
        freshUntil[purges.object(purge)] = Long.MIN_VALUE;
      }
    }
    if (!call.at(request).isStorable()) {
      return MissCause.UNCACHEABLE;
    }
    int object = call.object();
    long lifetime = call.lifetimeMicros() == Trace.NO_LIFETIME ? ttlMicros : call.lifetimeMicros();
    boolean first = isFirst();
    MissCause cause;
    if (lifetime == 0) {
      cause = MissCause.UNCACHEABLE;
    } else if (first) {
      cause = MissCause.FIRST;
    } else if (sizes[object] == 0) {
      cause = MissCause.UNCACHEABLE;
    } else {
      cause =
          call.timeMicros() > freshUntil[object] || SizeNoise.outgrows(call.size(), sizes[object])
              ? MissCause.EXPIRED
              : MissCause.EVICTED;
    }
    if ((!hit || first) && lifetime != 0 && !call.isBrokenOff()) {
      sizes[object] = call.size();
      freshUntil[object] = call.timeMicros() + lifetime;
    }
    return cause;
  }

  /** Ids are in order of first appearance. */
  private boolean isFirst() {
    Demand.Links links = demand.links();
    int before = seen;
    for (long end = lookup + (links == null ? 1 : links.counts().getInt(lookup));
        lookup < end;
        lookup++) {
      seen = Math.max(seen, demand.lookups().object(lookup) + 1);
    }
    return seen > before;
  }

  private long[] tally(MissCause cause) {
    return Objects.requireNonNull(counts.get(cause));
  }

  /** The counts so far, as those of this cache. */
  public MissSplit split(@Nullable String policy, @Nullable Long cacheBytes) {
    return new MissSplit(
        policy,
        cacheBytes,
        requests,
        tally(MissCause.FIRST)[0],
        tally(MissCause.UNCACHEABLE)[0],
        tally(MissCause.EXPIRED)[0],
        tally(MissCause.EVICTED)[0]);
  }
}
