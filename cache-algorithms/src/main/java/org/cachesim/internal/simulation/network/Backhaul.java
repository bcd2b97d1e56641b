package org.cachesim.internal.simulation.network;

import java.util.function.IntUnaryOperator;
import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.http.Call;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.simulation.replay.Tiers.Tier;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Carries the edges' fetches to the siblings, the parent and the origin, in that order. It notes
 * what becomes of those for the request being served.
 */
final class Backhaul {
  private static final int BATCH = 128;

  /** Servers count whole seconds, so two with the same lifetime can differ by this much. */
  private static final long ROUNDING_MICROS = 2_000_000;

  /** The furthest tier that the request has waited for; null once that is the origin. */
  @Nullable Tier furthest;

  /** The request's bytes that are hits at each, as far as its slices tell. */
  long siblingHitBytes;

  long parentHitBytes;

  /** The same for its fetch time, and what late prefetches of the parent's took off that. */
  long dueMicros;

  long lateMicros;

  /** By how much the origin sent less than the edge fetched, prefetches aside. */
  long sparedBytes;

  private final Trace log;
  private final @Nullable Siblings siblings;
  private final @Nullable Parent parent;
  private final Call asked;
  private final Served byParent = new Served();

  /** Where edges prefetch, each object's last request that could be stored. */
  private final long[] lastRequest;

  @SuppressWarnings("unused") // Storing it keeps the JIT from dropping the loads.
  private long preloaded;

  private long request;
  private long lastCarried = -1;

  /** Whether the last fetch got a copy that the parent took for fresh. */
  private boolean freshAtParent;

  private long purge;
  private long cameExpired;
  private long sparedPrefetchBytes;
  private long bytesFromSiblings;
  private long bytesFromParent;
  private long parentRequests;
  private long parentHits;

  Backhaul(Trace log, @Nullable Siblings siblings, @Nullable Parent parent, boolean edgesPrefetch) {
    this.log = log;
    this.siblings = siblings;
    this.parent = parent;
    asked = new Call(log);
    lastRequest = new long[edgesPrefetch ? log.objects() : 0];
  }

  /** What an edge fetches from. */
  Upstream of(int edge, IntUnaryOperator objectsInLog) {
    return new Upstream() {
      @Override
      public void answer(Fetch fetch) {
        boolean prefetch = fetch.purpose == Fetch.Purpose.PREFETCH;
        carry(edge, prefetch ? lastRequest[objectsInLog.applyAsInt(fetch.object)] : request, fetch);
      }

      @Override
      public void kept(Fetch answered, long freshUntil) {
        if (siblings != null) {
          siblings.kept(edge, asked, answered);
        }
        cameExpired += freshAtParent && freshUntil < asked.timeMicros() - ROUNDING_MICROS ? 1 : 0;
      }
    };
  }

  /** As {@link Preloading}, for so many requests. */
  private void preload(long from, int count) {
    long sum = 0;
    // The shorter a loop, the more of its loads wait together.
    for (int i = 0; parent != null && i < count; i++) {
      sum += log.sizeAt(from + i);
    }
    for (int i = 0; parent != null && i < count; i++) {
      sum += parent.preload(log.object(from + i));
    }
    for (int i = 0; siblings != null && i < count; i++) {
      sum += siblings.preload(log.object(from + i));
    }
    preloaded = sum;
  }

  /** Moves on to the next request, past any purges. */
  void moveTo(long next) {
    request = next;
    if (next % BATCH == 0) {
      preload(next, (int) Math.min(BATCH, log.requests() - next));
    }
    for (Purges purges = log.purges(); purges.before(purge) == next; purge++) {
      if (purges.object(purge) >= 0) {
        purge(purges.object(purge));
      }
    }
    if (lastRequest.length > 0 && asked.at(next).isStorable()) {
      lastRequest[asked.object()] = next;
    }
    furthest = Tier.EDGE;
    siblingHitBytes = 0;
    parentHitBytes = 0;
    dueMicros = 0;
    lateMicros = 0;
    sparedBytes = 0;
  }

  private void purge(int object) {
    if (siblings != null) {
      siblings.purge(object);
    }
    if (parent != null) {
      parent.purge(object);
    }
  }

  /** Ends the request, once its edge has served it. */
  void endRequest() {
    if (parent != null) {
      parent.endRequest();
    }
  }

  private void carry(int edge, long describedBy, Fetch fetch) {
    asked.at(describedBy, log.timeMicros(request), fetch, lastCarried == request);
    lastCarried = request;
    freshAtParent = false;
    if (siblings != null && fetch.key != Fetch.NO_KEY && siblings.answer(edge, asked, fetch)) {
      bytesFromSiblings += fetch.bytes;
      note(fetch, Tier.SIBLING, 0);
    } else if (parent != null) {
      ask(parent, fetch);
    } else {
      note(fetch, null, fetch.bytes);
    }
  }

  private void ask(Parent behind, Fetch fetch) {
    long lifetime = fetch.lifetimeMicros;
    boolean spared = behind.answer(asked, request, fetch, byParent);
    if (fetch.ignoresAge) {
      fetch.bornMicros = asked.timeMicros();
      fetch.lifetimeMicros = lifetime;
    }
    bytesFromParent += fetch.bytes;
    freshAtParent = byParent.hit && !fetch.stale;
    parentRequests++;
    parentHits += byParent.hit ? 1 : 0;
    note(fetch, spared ? Tier.PARENT : null, byParent.fetchedBytes);
  }

  /** Whether a large share of the parent's hits were copies that the edges took for expired. */
  boolean parentOutlastsEdges() {
    return parent != null && Warning.isLarge((double) cameExpired, (double) parentHits);
  }

  private void note(Fetch fetch, @Nullable Tier tier, long originBytes) {
    if (fetch.purpose == Fetch.Purpose.PREFETCH) {
      sparedPrefetchBytes += fetch.bytes - originBytes;
      return;
    }
    sparedBytes += fetch.bytes - originBytes;
    if (fetch.purpose == Fetch.Purpose.BEHIND) {
      return;
    }
    if (tier == Tier.SIBLING) {
      siblingHitBytes += fetch.dueBytes;
    } else if (tier == Tier.PARENT) {
      parentHitBytes += fetch.dueBytes;
      lateMicros += asked.fetchMicros() - byParent.savedMicros;
    }
    dueMicros += tier == null ? 0 : fetch.dueMicros;
    if (furthest != null && (tier == null || tier.compareTo(furthest) > 0)) {
      furthest = tier;
    }
  }

  /** What has gone between the tiers so far, given what the origin has sent. */
  Tiers.Traffic traffic(long originBytes) {
    return new Tiers.Traffic(
        bytesFromSiblings, bytesFromParent, originBytes, parentRequests, parentHits);
  }

  /** The accounts of all prefetchers, given the edges'. Their bytes are those from the origin. */
  Counts.Prefetch withPrefetchesOf(Counts.Prefetch edges) {
    return edges
        .plus(parent == null ? null : parent.prefetches())
        .plus(new Counts.Prefetch(0, 0, 0, 0, -sparedPrefetchBytes));
  }

  long evictions() {
    return parent == null ? 0 : parent.evictions();
  }
}
