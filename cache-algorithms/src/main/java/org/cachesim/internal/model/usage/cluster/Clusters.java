package org.cachesim.internal.model.usage.cluster;

import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.trace.Trace;

/**
 * The pruned navigation graphs. A member is a page in one graph that has an edge left. The forecast
 * for a request is the member that it asks for.
 */
public final class Clusters implements Forecast.Source {
  private final Trace trace;
  private final Pages pages;
  private final Scope scope;
  private final PairCounts members;
  private final Rankings graphs;

  /** The members are pairs of a graph and a page's object. */
  Clusters(Trace trace, Pages pages, Scope scope, PairCounts members, Rankings graphs) {
    this.trace = trace;
    this.pages = pages;
    this.scope = scope;
    this.members = members;
    this.graphs = graphs;
  }

  /** A row for each member, as a {@link ClusterWalk} reads it. */
  public Rankings graphs() {
    return graphs;
  }

  @Override
  public Forecast start() {
    return request -> {
      int object = trace.object(request);
      int member =
          pages.of(object) == Pages.NONE
              ? PairCounts.ABSENT
              : members.find(scope.graphOf(trace.user(request)), object);
      return member == PairCounts.ABSENT ? Forecast.NOTHING : member;
    };
  }
}
