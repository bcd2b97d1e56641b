package org.cachesim.internal.simulation.network;

import java.util.List;
import java.util.stream.LongStream;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.Served;
import org.cachesim.internal.simulation.network.share.Assignment;
import org.cachesim.internal.simulation.network.share.EdgeTotals;
import org.cachesim.internal.simulation.replay.Accounts;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.simulation.replay.Playback;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.simulation.replay.Tiers.Tier;
import org.cachesim.internal.trace.Trace;

/** Walks a log through its edges, each of which fetches what it lacks, and keeps the accounts. */
final class NetworkLoop implements Playback {
  private final Trace log;
  private final long firstMeasured;
  private final Assignment assignment;
  private final Feed[] used;

  /** The same by the edges' numbers. */
  private final Feed[] nodes;

  private final Backhaul backhaul;
  private final EdgeTotals totals;
  private final boolean prefetches;
  private final Runnable onClose;
  private final Served unseen = new Served();
  private final Accounts accounts = new Accounts();

  /** These count only the measured requests. */
  private final long[] edgeHits;

  private final long[] edgeHitBytes;
  private long siblingHits;
  private long siblingHitBytes;
  private long parentHits;
  private long parentHitBytes;
  private Tiers.Traffic trained;

  /** Takes the edges that get a request. */
  NetworkLoop(
      Demand whole,
      Assignment assignment,
      Feed[] used,
      Backhaul backhaul,
      EdgeTotals totals,
      boolean prefetches,
      Runnable onClose) {
    log = whole.requests();
    firstMeasured = whole.firstMeasured();
    this.assignment = assignment;
    this.used = used;
    this.backhaul = backhaul;
    this.totals = totals;
    this.prefetches = prefetches;
    this.onClose = onClose;
    nodes = new Feed[assignment.slots()];
    List<Integer> numbers = assignment.used();
    for (int i = 0; i < used.length; i++) {
      nodes[numbers.get(i)] = used[i];
    }
    edgeHits = new long[nodes.length];
    edgeHitBytes = new long[nodes.length];
    trained = backhaul.traffic(0);
  }

  @Override
  public void serveNext(Served served) {
    long position = position();
    if (position == firstMeasured) {
      trained = backhaul.traffic(accounts.fetchedBytes());
    }
    int edge = assignment.edge(position);
    long logged = log.bytes(position);
    long fetch = 1000L * log.fetchMillis(position);
    backhaul.moveTo(position);
    nodes[edge].serveNext(served);
    backhaul.endRequest();
    if (position >= firstMeasured) {
      edgeHits[edge] += served.hit ? 1 : 0;
      edgeHitBytes[edge] += served.hitBytes;
    }
    served.fetchedBytes -= backhaul.sparedBytes;
    if (!served.hit) {
      addHitsBehind(served, logged, fetch);
    }
    accounts.add(served, logged, fetch);
  }

  /** A request that its edge missed is a hit after all if the origin was spared. */
  private void addHitsBehind(Served served, long logged, long fetch) {
    boolean bySibling = backhaul.furthest == Tier.SIBLING;
    boolean byParent = backhaul.furthest == Tier.PARENT;
    served.hit = bySibling || byParent;
    served.hitBytes += backhaul.siblingHitBytes + backhaul.parentHitBytes;
    // A server's request has all its bytes and time left, since its slices have no shares.
    long rest = served.hit ? logged - served.hitBytes : 0;
    served.hitBytes += rest;
    long due = served.hit && served.savedMicros == 0 ? fetch : backhaul.dueMicros;
    served.savedMicros += Math.max(0, due - backhaul.lateMicros);
    if (position() >= firstMeasured) {
      siblingHits += bySibling ? 1 : 0;
      siblingHitBytes += backhaul.siblingHitBytes + (bySibling ? rest : 0);
      parentHits += byParent ? 1 : 0;
      parentHitBytes += backhaul.parentHitBytes + (byParent ? rest : 0);
    }
  }

  @Override
  public boolean serveNext() {
    serveNext(unseen);
    return unseen.hit;
  }

  @Override
  public void serveUntil(long end) {
    while (position() < end) {
      serveNext(unseen);
    }
  }

  @Override
  public long position() {
    return accounts.requests();
  }

  @Override
  public Counts counts() {
    long evictions = backhaul.evictions();
    Counts.Prefetch prefetch = Counts.Prefetch.NONE;
    for (Feed edge : used) {
      Counts own = edge.counts();
      evictions += own.evictions();
      prefetch = prefetch.plus(own.prefetch());
    }
    return accounts.counts(evictions, prefetches ? backhaul.withPrefetchesOf(prefetch) : null);
  }

  @Override
  public Tiers tiers() {
    long prefetched = Counts.Prefetch.NONE.plus(counts().prefetch()).bytes();
    return new Tiers(
        List.of(
            new Tiers.Share(
                Tier.EDGE, LongStream.of(edgeHits).sum(), LongStream.of(edgeHitBytes).sum()),
            new Tiers.Share(Tier.SIBLING, siblingHits, siblingHitBytes),
            new Tiers.Share(Tier.PARENT, parentHits, parentHitBytes)),
        backhaul.traffic(accounts.fetchedBytes() + prefetched).since(trained),
        totals.with(edgeHits, edgeHitBytes));
  }

  @Override
  public void close() {
    onClose.run();
  }
}
