package org.cachesim.internal.simulation.network.share;

import java.util.List;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.replay.Tiers;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.Trace;

/** What each edge is asked in the measured part, and what the real one logged. */
public final class EdgeTotals {
  private final Assignment edges;
  private final long[] requests;
  private final long[] bytes;
  private final long[] marked;
  private final long[] loggedHits;

  public EdgeTotals(Demand whole, Assignment edges) {
    this.edges = edges;
    requests = new long[edges.slots()];
    bytes = new long[requests.length];
    marked = new long[requests.length];
    loggedHits = new long[requests.length];
    Trace log = whole.requests();
    for (long request = whole.firstMeasured(); request < log.requests(); request++) {
      int edge = edges.edge(request);
      requests[edge]++;
      bytes[edge] += log.bytes(request);
      Logged logged = edges.isLogged() ? log.logged(request) : Logged.UNKNOWN;
      marked[edge] += logged == Logged.UNKNOWN ? 0 : 1;
      loggedHits[edge] += logged == Logged.HIT ? 1 : 0;
    }
  }

  /** All the edges, with the hits that each had in a cell. */
  public List<Tiers.Edge> with(long[] hits, long[] hitBytes) {
    return edges.all().stream()
        .map(
            edge ->
                new Tiers.Edge(
                    edges.name(edge),
                    requests[edge],
                    hits[edge],
                    bytes[edge],
                    hitBytes[edge],
                    marked[edge] == 0 ? null : (double) loggedHits[edge] / (double) marked[edge]))
        .toList();
  }
}
