package org.cachesim.internal.model.usage.cluster;

import org.cachesim.internal.model.usage.sparse.Rankings;

/** A breadth-first search through a cluster, for one thread. A search allocates nothing. */
public final class ClusterWalk {
  private final Rankings neighbours;
  private final boolean[] queued;
  private final int[] queue;

  /** Searches that stop at this many members, the first one included. */
  public ClusterWalk(Clusters clusters, int mostMembers) {
    neighbours = clusters.neighbours();
    queued = new boolean[clusters.members()];
    queue = new int[Math.min(mostMembers, clusters.members())];
  }

  /** Searches from a member, and gives the number found. */
  public int from(int first) {
    queue[0] = first;
    queued[first] = true;
    int found = 1;
    for (int next = 0; next < found && found < queue.length; next++) {
      int end = neighbours.end(queue[next]);
      for (int edge = neighbours.start(queue[next]); edge < end && found < queue.length; edge++) {
        int neighbour = neighbours.item(edge);
        if (!queued[neighbour]) {
          queued[neighbour] = true;
          queue[found++] = neighbour;
        }
      }
    }
    for (int i = 0; i < found; i++) {
      queued[queue[i]] = false;
    }
    return found;
  }

  /** A member of the last search, by nearness. At 0 is the one that it began with. */
  public int member(int rank) {
    return queue[rank];
  }
}
