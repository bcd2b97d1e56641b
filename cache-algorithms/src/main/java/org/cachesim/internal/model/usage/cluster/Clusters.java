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
  private final Rankings neighbours;

  /** The members are pairs of a graph and a page. */
  Clusters(Trace trace, Pages pages, Scope scope, PairCounts members, Rankings neighbours) {
    this.trace = trace;
    this.pages = pages;
    this.scope = scope;
    this.members = members;
    this.neighbours = neighbours;
  }

  public int page(int member) {
    return members.second(member);
  }

  int members() {
    return members.size();
  }

  /** For each member, those that an edge joins it to in either direction, by its support. */
  Rankings neighbours() {
    return neighbours;
  }

  @Override
  public Forecast start() {
    return request -> {
      int page = pages.of(trace.object(request));
      int member =
          page == Pages.NONE
              ? PairCounts.ABSENT
              : members.find(scope.graphOf(trace.user(request)), page);
      return member == PairCounts.ABSENT ? Forecast.NOTHING : member;
    };
  }
}
