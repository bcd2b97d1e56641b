package org.cachesim.internal.simulation.network;

import java.util.concurrent.Semaphore;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.network.share.Assignment;
import org.cachesim.internal.simulation.network.share.EdgeTotals;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.replay.Playback;
import org.cachesim.internal.support.Workspace;
import org.jspecify.annotations.Nullable;

/** A log's edges with what lies behind them, ready for any policy. Threads may share it. */
public final class CacheNetwork {
  /** About the most that an edge keeps in the heap for an object. */
  private static final int BYTES_AN_OBJECT = 100;

  final WholeLog whole;
  final Assignment assignment;
  final Edges edges;
  final boolean siblings;
  final @Nullable ParentDesign parent;
  final EdgeTotals totals;

  /** For the cells whose edges all run at once, of which the heap may hold only a few. */
  private final Semaphore room;

  public CacheNetwork(
      WholeLog whole, Assignment assignment, boolean siblings, @Nullable ParentDesign parent) {
    this.whole = whole;
    this.assignment = assignment;
    this.parent = parent;
    edges = new Edges(whole, assignment);
    this.siblings = siblings && edges.used().size() > 1;
    totals = new EdgeTotals(whole.demand(), assignment);
    long objects =
        edges.used().stream().mapToLong(edge -> edge.demand().requests().objects()).sum();
    long cells = Runtime.getRuntime().maxMemory() / 2 / (BYTES_AN_OBJECT * objects);
    room = new Semaphore((int) Math.max(1, Math.min(Integer.MAX_VALUE, cells)));
  }

  /** Whether the edges' copies can expire, so that it matters how old they are when they come. */
  boolean agesMatter(PolicySpec policy) {
    return whole.hasLifetimes() || policy.forcesLifetimes() || policy.isServer();
  }

  /** Whether the edges must all run at once, or there is only one. */
  boolean runsTogether(PolicySpec policy) {
    return siblings || (parent != null && agesMatter(policy)) || edges.used().size() == 1;
  }

  /** Trains the edges' models. The design's capacity is that of one edge. */
  public Design design(PolicySpec policy) {
    if (parent != null) {
      parent.check(agesMatter(policy));
    }
    edges.prepared(policy);
    return new Design() {
      @Override
      public String name() {
        return policy.name();
      }

      @Override
      public Playback start(Demand demand, long capacity) {
        return startCell(policy, capacity);
      }
    };
  }

  private Playback startCell(PolicySpec policy, long capacity) {
    int permits = runsTogether(policy) ? 1 : 0;
    room.acquireUninterruptibly(permits);
    Workspace own = whole.models().workspace().apart();
    Runnable close =
        () -> {
          room.release(permits);
          own.close();
        };
    try {
      return new NetworkCell(this, policy, capacity, own).start(close);
    } catch (Throwable e) {
      close.run();
      throw e;
    }
  }
}
