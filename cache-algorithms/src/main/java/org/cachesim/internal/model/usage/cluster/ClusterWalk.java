package org.cachesim.internal.model.usage.cluster;

import org.cachesim.internal.model.usage.sparse.IntSet;
import org.cachesim.internal.model.usage.sparse.Rankings;

/**
 * A breadth-first search through a cluster, for one thread. A member's row has the object of its
 * own page first. The members that an edge joins it to in either direction follow, by its support.
 */
public final class ClusterWalk {
  /** The weight that puts a member's page first in its row. */
  static final double OWN_PAGE = Double.POSITIVE_INFINITY;

  private final Rankings graphs;
  private final int mostMembers;
  private final IntSet found = new IntSet();

  /** Searches that stop at this many members, the first one included. */
  public ClusterWalk(Rankings graphs, int mostMembers) {
    this.graphs = graphs;
    this.mostMembers = mostMembers;
  }

  /** Searches from a member, and gives the number found. */
  public int from(int first) {
    found.clear();
    found.add(first);
    for (int next = 0; next < found.size() && found.size() < mostMembers; next++) {
      int end = graphs.end(found.get(next));
      for (int edge = graphs.start(found.get(next)) + 1;
          edge < end && found.size() < mostMembers;
          edge++) {
        found.add(graphs.item(edge));
      }
    }
    return found.size();
  }

  /** A member of the last search, by nearness. At 0 is the one that it began with. */
  int member(int rank) {
    return found.get(rank);
  }

  /** The object of such a member's page. */
  public int object(int rank) {
    return graphs.item(graphs.start(member(rank)));
  }
}
