package org.cachesim.internal.model.usage.cluster;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Locale;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.refresh.Refresh;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Outlook;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.Steps;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.model.usage.visit.VisitRule;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;

/**
 * Prunes navigation graphs to their strong edges, as in Baskaran and others' clustering algorithm.
 * What stays connected, ignoring direction, is a cluster.
 *
 * @param support the fewest times that an edge was taken
 * @param confidence the least share of the arrivals at its source that took it
 */
public record ClusterMining(Scope scope, int support, double confidence)
    implements Recipe<Clusters> {
  @Override
  public Clusters build(Models models) {
    Usage usage = Usage.of(models);
    Pages pages = usage.pages();
    Hosts hosts = new Hosts(models.trace(), scope);
    PairCounts members = new PairCounts();
    Rankings.Builder edges = new Rankings.Builder();
    for (int graph = 0; graph < (scope == Scope.ALL ? 1 : usage.users()); graph++) {
      Steps steps =
          scope == Scope.ALL ? Steps.ofEverybody(models) : new Steps(usage, graph, graph + 1);
      for (int step = 0; step < steps.size(); step++) {
        int source = pages.object(steps.from(step));
        int target = pages.object(steps.to(step));
        if (steps.support(step) >= support
            && steps.confidence(step) >= confidence
            && hosts.allowStep(source, target)) {
          int from = members.add(graph, source, 1);
          int to = members.add(graph, target, 1);
          edges.add(from, to, (double) steps.support(step));
          edges.add(to, from, (double) steps.support(step));
        }
      }
    }
    for (int member = 0; member < members.size(); member++) {
      edges.add(member, members.second(member), ClusterWalk.OWN_PAGE);
    }
    Rankings graphs = edges.build(members.size(), Integer.MAX_VALUE);
    models.report(census(graphs, members.size()));
    return new Clusters(models.trace(), pages, scope, members, graphs);
  }

  static String plain(double confidence) {
    return BigDecimal.valueOf(confidence).stripTrailingZeros().toPlainString();
  }

  /**
   * The graphs, for walks that find so many pages beyond their first, and each request's member.
   */
  public Outlook.Source outlook(int count, Refresh refresh, Models models) {
    return refresh.isOn()
        ? refresh.outlook(new ClusterMiner.Settings(this, count), VisitRule.IDLE, models)
        : Outlook.fixed(models.get(this).graphs(), Forecast.of(this, models));
  }

  private Found census(Rankings graphs, int members) {
    ClusterWalk walk = new ClusterWalk(graphs, members);
    BitSet counted = new BitSet();
    int count = 0;
    int largest = 0;
    for (int first = 0; first < members; first = counted.nextClearBit(first)) {
      int size = walk.from(first);
      for (int i = 0; i < size; i++) {
        counted.set(walk.member(i));
      }
      count++;
      largest = Math.max(largest, size);
    }
    return new Found("cluster", Names.of(scope), support, confidence, count, members, largest);
  }

  /**
   * The clusters of one setting.
   *
   * @param members the pages of all clusters together
   * @param largest the pages of the largest one
   */
  public record Found(
      String model,
      String scope,
      int support,
      double confidence,
      int clusters,
      int members,
      int largest)
      implements Mined {
    @Override
    public String key() {
      return String.format(Locale.ROOT, "%s %s %010d %s", model, scope, support, plain(confidence));
    }

    @Override
    public String describe() {
      return "Found "
          + Human.count(clusters, "cluster")
          + " (scope "
          + scope
          + ", support "
          + support
          + ", confidence "
          + plain(confidence)
          + ")"
          + (clusters == 0 ? "" : ", the largest of " + Human.count(largest, "page"));
    }
  }
}
