package org.cachesim.internal.model.usage.refresh;

import java.util.function.IntUnaryOperator;
import org.cachesim.internal.model.usage.sparse.PairCounts;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.model.usage.visit.Steps;
import org.cachesim.internal.trace.Trace;

/**
 * Counts {@link Steps} in place. A node is a page in one graph; nodes are numbered in the order of
 * their first views, and are the rows. A run of reloads is one arrival, until its last is
 * forgotten.
 */
public abstract class StepMiner implements Miner {
  private final Trace trace;
  private final Past past;
  private final IntUnaryOperator graphOfUser;
  private final PairCounts arrivals = new PairCounts();
  private final PairCounts steps = new PairCounts();

  /** For each user, the node of the last view. */
  private final int[] lastNode;

  protected StepMiner(Trace trace, Past past, IntUnaryOperator graphOfUser) {
    this.trace = trace;
    this.past = past;
    this.graphOfUser = graphOfUser;
    lastNode = new int[trace.users()];
  }

  /** Hears that the arrivals at a node have changed. */
  protected abstract void onArrivals(int node);

  /** Hears that a step's count has changed. */
  protected abstract void onStep(int from, int to, long before, long after);

  @Override
  public int learn(long request) {
    if (!past.isPage(trace.object(request))) {
      return Forecast.NOTHING;
    }
    int user = trace.user(request);
    boolean follows = past.rememberedViews(user) > 1;
    if (!follows || page(lastNode[user]) != trace.object(request)) {
      int node = arrive(request, 1);
      if (follows) {
        step(lastNode[user], node, 1);
      }
      lastNode[user] = node;
    }
    return lastNode[user];
  }

  @Override
  public void forget(long request) {
    long next = past.nextView(request);
    if (past.wasView(request) && (next < 0 || trace.object(next) != trace.object(request))) {
      int node = arrive(request, -1);
      if (next >= 0) {
        step(node, node(arrivals.first(node), trace.object(next)), -1);
      }
    }
  }

  private int arrive(long view, int times) {
    int node = arrivals.add(graphOfUser.applyAsInt(trace.user(view)), trace.object(view), times);
    onArrivals(node);
    return node;
  }

  private void step(int from, int to, int times) {
    long after = steps.count(steps.add(from, to, times));
    onStep(from, to, after - times, after);
  }

  /** The node of a page that has been viewed in this graph. */
  protected final int node(int graph, int page) {
    return arrivals.find(graph, page);
  }

  /** The object of a node's page. */
  protected final int page(int node) {
    return arrivals.second(node);
  }

  protected final long support(int from, int to) {
    return steps.countOf(from, to);
  }

  protected final double confidence(int from, long support) {
    return (double) support / arrivals.count(from);
  }
}
