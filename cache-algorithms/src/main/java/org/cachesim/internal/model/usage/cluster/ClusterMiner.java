package org.cachesim.internal.model.usage.cluster;

import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.usage.refresh.Miner;
import org.cachesim.internal.model.usage.refresh.Past;
import org.cachesim.internal.model.usage.refresh.StepMiner;
import org.cachesim.internal.model.usage.sparse.RankingsEditor;
import org.cachesim.internal.model.usage.sparse.SortedCounts;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Trace;

/**
 * Keeps the graphs of {@link ClusterMining} up to date. Among equally strong edges, that to the
 * page which the graph saw first comes first.
 */
public final class ClusterMiner extends StepMiner {
  /**
   * Its settings.
   *
   * @param count the most pages that a walk finds beyond its first
   */
  public record Settings(ClusterMining mining, int count) implements Miner.Kind {
    @Override
    public String name() {
      return "cluster:scope="
          + Names.of(mining.scope())
          + ":support="
          + mining.support()
          + ":confidence="
          + ClusterMining.plain(mining.confidence())
          + ":count="
          + count;
    }

    @Override
    public Miner start(Past past, RankingsEditor rows, Models models) {
      return new ClusterMiner(this, past, rows, models.trace());
    }
  }

  private final ClusterMining mining;
  private final RankingsEditor rows;
  private final Hosts hosts;

  /** A neighbour can be in a row twice, so a walk never reads more of one than this. */
  private final int longestRow;

  /** The steps that have the support. */
  private final SortedCounts supported = new SortedCounts();

  /** Those that had the confidence too, at the last refresh. */
  private final SortedCounts strong = new SortedCounts();

  /** The same in both directions. */
  private final SortedCounts edges = new SortedCounts();

  private ClusterMiner(Settings settings, Past past, RankingsEditor rows, Trace trace) {
    super(trace, past, settings.mining().scope()::graphOf);
    this.rows = rows;
    mining = settings.mining();
    hosts = new Hosts(trace, mining.scope());
    longestRow = 2 * settings.count();
  }

  @Override
  protected void onArrivals(int node) {
    supported.touch(node);
  }

  @Override
  protected void onStep(int from, int to, long before, long after) {
    if (Math.max(before, after) >= mining.support() && hosts.allowStep(page(from), page(to))) {
      supported.change(
          from, to, before < mining.support() ? 0 : before, after < mining.support() ? 0 : after);
    }
  }

  @Override
  public void publish() {
    supported.forEachTouched(this::prune);
    edges.forEachTouched(
        node -> {
          if (edges.size(node) > 0) {
            rows.add(page(node), ClusterWalk.OWN_PAGE);
          }
          for (int rank = 0; rank < Math.min(longestRow, edges.size(node)); rank++) {
            rows.add(edges.item(node, rank), (double) edges.count(node, rank));
          }
          rows.replace(node);
        });
  }

  private void prune(int from) {
    for (int rank = strong.size(from) - 1; rank >= 0; rank--) {
      int to = strong.item(from, rank);
      long support = strong.count(from, rank);
      if (!supported.contains(from, to, support) || !isConfident(from, support)) {
        changeEdge(from, to, support, 0);
      }
    }
    for (int rank = 0;
        rank < supported.size(from) && isConfident(from, supported.count(from, rank));
        rank++) {
      int to = supported.item(from, rank);
      long support = supported.count(from, rank);
      if (!strong.contains(from, to, support)) {
        changeEdge(from, to, 0, support);
      }
    }
  }

  private boolean isConfident(int from, long support) {
    return confidence(from, support) >= mining.confidence();
  }

  private void changeEdge(int from, int to, long before, long after) {
    strong.change(from, to, before, after);
    edges.change(from, to, before, after);
    edges.change(to, from, before, after);
  }
}
