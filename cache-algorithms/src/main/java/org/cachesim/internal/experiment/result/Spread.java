package org.cachesim.internal.experiment.result;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cachesim.internal.simulation.replay.Tiers;

/** How a figure varies over the edges. */
public record Spread(double least, double median, double most) {
  /** That of the edges' requests. */
  public static Spread ofRequests(Tiers tiers) {
    return of(tiers.edges().stream().mapToDouble(Tiers.Edge::requests));
  }

  /** That of a ratio, among the edges that have a measured request. */
  public static Spread of(Tiers tiers, ToDoubleFunction<Tiers.Edge> ratio) {
    return of(tiers.edges().stream().filter(edge -> edge.requests() > 0).mapToDouble(ratio));
  }

  private static Spread of(DoubleStream figures) {
    double[] sorted = figures.sorted().toArray();
    int last = sorted.length - 1;
    return new Spread(sorted[0], (sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[last]);
  }
}
