package org.cachesim.internal.model.usage.cluster;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.model.Recipe;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.sparse.Rankings;
import org.cachesim.internal.model.usage.visit.Mined;
import org.cachesim.internal.model.usage.visit.Pages;
import org.cachesim.internal.model.usage.visit.Steps;
import org.cachesim.internal.model.usage.visit.Usage;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.Trace;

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
    int[] sites =
        scope == Scope.SITE ? hosts(models.trace(), usage.pages()) : new int[usage.pages().count()];
    PairCounts members = new PairCounts();
    Rankings.Builder edges = new Rankings.Builder();
    for (int graph = 0; graph < (scope == Scope.ALL ? 1 : usage.users()); graph++) {
      Steps steps =
          scope == Scope.ALL ? Steps.ofEverybody(models) : new Steps(usage, graph, graph + 1);
      for (int step = 0; step < steps.size(); step++) {
        if (steps.support(step) >= support
            && steps.confidence(step) >= confidence
            && sites[steps.from(step)] == sites[steps.to(step)]) {
          int from = members.add(graph, steps.from(step), 1);
          int to = members.add(graph, steps.to(step), 1);
          edges.add(from, to, (double) steps.support(step));
          edges.add(to, from, (double) steps.support(step));
        }
      }
    }
    Clusters clusters =
        new Clusters(
            models.trace(),
            usage.pages(),
            scope,
            members,
            edges.build(members.size(), Integer.MAX_VALUE));
    models.report(census(clusters));
    return clusters;
  }

  private Found census(Clusters clusters) {
    ClusterWalk walk = new ClusterWalk(clusters, clusters.members());
    BitSet counted = new BitSet();
    int count = 0;
    int largest = 0;
    for (int first = 0; first < clusters.members(); first = counted.nextClearBit(first)) {
      int size = walk.from(first);
      for (int i = 0; i < size; i++) {
        counted.set(walk.member(i));
      }
      count++;
      largest = Math.max(largest, size);
    }
    return new Found(
        "cluster", Names.of(scope), support, confidence, count, clusters.members(), largest);
  }

  /** A number for each page's host. */
  private static int[] hosts(Trace trace, Pages pages) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] hosts = new int[pages.count()];
    for (int page = 0; page < hosts.length; page++) {
      hosts[page] =
          numbers.computeIfAbsent(host(trace.url(pages.object(page))), host -> numbers.size());
    }
    return hosts;
  }

  /** The host of {@code http://host/path} or {@code host/path}; empty for a bare path or key. */
  static String host(String url) {
    int slash = url.indexOf('/');
    if (slash <= 0) {
      return "";
    }
    int start = url.startsWith("://", slash - 1) ? slash + 2 : 0;
    int end = start;
    while (end < url.length() && "/?#".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    return url.substring(start, end).toLowerCase(Locale.ROOT);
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
      return String.format(Locale.ROOT, "%s %s %010d %s", model, scope, support, plainConfidence());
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
          + plainConfidence()
          + ")"
          + (clusters == 0 ? "" : ", the largest of " + Human.count(largest, "page"));
    }

    private String plainConfidence() {
      return BigDecimal.valueOf(confidence).stripTrailingZeros().toPlainString();
    }
  }
}
