package org.cachesim.internal.simulation.network;

import java.util.Arrays;
import java.util.List;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.core.BrokenContract;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.Upstream;
import org.cachesim.internal.simulation.replay.Member;
import org.cachesim.internal.simulation.replay.MemberDesign;
import org.cachesim.internal.simulation.replay.Playback;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Sets up one policy at one size on a log's edges, with what lies behind them. */
final class NetworkCell {
  private final CacheNetwork network;
  private final List<Edges.Edge> edges;
  private final List<MemberDesign> designs;
  private final PolicySpec policy;
  private final long capacity;
  private final Workspace workspace;
  private final @Nullable Tape tape;

  /** Takes a workspace that lasts as long as the cell. */
  NetworkCell(CacheNetwork network, PolicySpec policy, long capacity, Workspace workspace) {
    this.network = network;
    this.policy = policy;
    this.capacity = capacity;
    this.workspace = workspace;
    edges = network.edges.used();
    designs = network.edges.prepared(policy).designs();
    tape = network.runsTogether(policy) ? null : record();
  }

  private Member startEdge(int i) {
    return designs.get(i).start(edges.get(i).demand(), capacity);
  }

  private Tape record() {
    Tape all = new Tape(network.whole.requests().requests(), workspace.scratch());
    for (int i = 0; i < edges.size(); i++) {
      Member edge = startEdge(i);
      Demand demand = edges.get(i).demand();
      String name = Printable.quote(network.assignment.name(edges.get(i).number()));
      runAhead(
          edge, " of the edge " + name, () -> all.record(edge, demand, network.parent != null));
    }
    return all;
  }

  /** Runs something before the replay proper, which could not tell at what request it fails. */
  private static void runAhead(Playback playback, String place, Runnable run) {
    try {
      run.run();
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      throw new BrokenContract(Replay.fault(e), "at request " + playback.position() + place, e);
    }
  }

  /** The caches before the first request. */
  Playback start(Runnable onClose) {
    ParentDesign parent = network.parent;
    return loop(
        parent == null
            ? null
            : parent.start(
                network.edges.prepared(policy).fetchUnits(),
                network.agesMatter(policy),
                workspace,
                this::rehearse),
        onClose);
  }

  private void rehearse(Parent listener) {
    Playback loop = loop(listener, () -> {});
    runAhead(loop, "", () -> loop.serveUntil(network.whole.requests().requests()));
  }

  private Playback loop(@Nullable Parent parent, Runnable onClose) {
    Trace log = network.whole.requests();
    Member[] running = new Member[tape == null ? edges.size() : 0];
    Arrays.setAll(running, this::startEdge);
    Siblings siblings =
        network.siblings
            ? new Siblings(running, log.objects(), network.agesMatter(policy), workspace.scratch())
            : null;
    Backhaul backhaul = new Backhaul(log, siblings, parent, policy.prefetches());
    Feed[] feeds = new Feed[edges.size()];
    for (int i = 0; i < feeds.length; i++) {
      Upstream upstream = backhaul.of(i, edges.get(i).objectsInLog());
      if (tape == null && (siblings != null || parent != null)) {
        running[i].fetchFrom(upstream);
      }
      feeds[i] = tape == null ? Feed.of(running[i]) : tape.play(i, upstream);
    }
    boolean prefetches =
        policy.prefetches() || (network.parent != null && network.parent.prefetches());
    Runnable end =
        () -> {
          if (backhaul.parentOutlastsEdges()) {
            network.whole.models().warn(outlasted());
          }
          onClose.run();
        };
    return new NetworkLoop(
        network.whole.demand(),
        network.assignment,
        feeds,
        backhaul,
        network.totals,
        prefetches,
        end);
  }

  private Warning outlasted() {
    return new Warning(
        Warning.Code.ASSUMED,
        "With "
            + policy.name()
            + " at the edges, a fifth or more of the parent's hits were copies that had expired by the edges' rules, so that those had to ask again."
            + " A lifetime runs from the origin's response, and the parent keeps copies for longer. Unless yours does, give both the same lifetime, as with ttl.");
  }
}
