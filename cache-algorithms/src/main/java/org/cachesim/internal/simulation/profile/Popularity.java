package org.cachesim.internal.simulation.profile;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * How the requests are spread over the objects.
 *
 * @param ranks a sample, evenly spaced on a log scale, from the first rank to the last
 * @param zipf null if too few objects are requested again for a line to mean anything
 * @param oneTimeObjects those that are requested only once
 * @param oneTimeBytes the sum of their sizes
 */
public record Popularity(
    List<Rank> ranks, @Nullable Zipf zipf, long oneTimeObjects, long oneTimeBytes)
    implements Serializable {
  private static final double RANK_STEP = 1.2;
  private static final int FEWEST_FITTED = 10;

  /** The requests for the object at this place, from 1, in the order of popularity. */
  public record Rank(int rank, long requests) implements Serializable {}

  /**
   * The least-squares line, on log scales, through the sampled ranks with two requests or more.
   *
   * @param top the requests that it gives rank 1
   * @param lastRank the last rank that was fitted
   */
  public record Zipf(double slope, double top, int lastRank) implements Serializable {
    public double requests(int rank) {
      return top * StrictMath.pow(rank, -slope);
    }
  }

  /** From each object's requests in rising order. */
  static Popularity of(long[] sorted, long oneTimeObjects, long oneTimeBytes) {
    List<Rank> ranks = new ArrayList<>();
    for (long rank = 1; rank < sorted.length; rank = (long) (rank * RANK_STEP) + 1) {
      ranks.add(new Rank((int) rank, sorted[sorted.length - (int) rank]));
    }
    if (sorted.length > 0) {
      ranks.add(new Rank(sorted.length, sorted[0]));
    }
    return new Popularity(List.copyOf(ranks), fit(ranks), oneTimeObjects, oneTimeBytes);
  }

  /** Objects requested once are left out: no count can fall below theirs, which bends the line. */
  private static @Nullable Zipf fit(List<Rank> ranks) {
    List<Rank> repeated = ranks.stream().filter(rank -> rank.requests() > 1).toList();
    if (repeated.size() < FEWEST_FITTED) {
      return null;
    }
    SimpleRegression line = new SimpleRegression();
    repeated.forEach(
        rank ->
            line.addData(StrictMath.log(rank.rank()), StrictMath.log((double) rank.requests())));
    return new Zipf(
        Math.abs(line.getSlope()),
        StrictMath.exp(line.getIntercept()),
        repeated.get(repeated.size() - 1).rank());
  }
}
