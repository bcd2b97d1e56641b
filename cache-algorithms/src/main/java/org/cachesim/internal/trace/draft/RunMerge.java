package org.cachesim.internal.trace.draft;

import java.util.Arrays;
import org.cachesim.internal.support.file.Column;

/** Gives the rows of sorted runs in order of time, the earlier run first, by a tree of losers. */
final class RunMerge {
  private static final long ENDED = Long.MAX_VALUE;

  private final Column times;
  private final long[] bounds;
  private final long[] next;
  private final long[] heads;

  /** At 0 the winner; above, the run that lost at that node. Run r is the leaf runs + r. */
  private final int[] tree;

  /** Takes the first row of each run, and then the number of rows. */
  RunMerge(Column times, long[] bounds) {
    this.times = times;
    this.bounds = bounds;
    next = Arrays.copyOf(bounds, bounds.length - 1);
    heads = Arrays.stream(next).map(times::getLong).toArray();
    tree = new int[next.length];
    tree[0] = play(1);
  }

  private int play(int node) {
    if (node >= tree.length) {
      return node - tree.length;
    }
    int left = play(2 * node);
    int right = play(2 * node + 1);
    tree[node] = beats(left, right) ? right : left;
    return left + right - tree[node];
  }

  private boolean beats(int run, int other) {
    return heads[run] < heads[other] || (heads[run] == heads[other] && run < other);
  }

  long nextRow() {
    int winner = tree[0];
    long row = next[winner]++;
    heads[winner] = row + 1 < bounds[winner + 1] ? times.getLong(row + 1) : ENDED;
    for (int node = (tree.length + winner) >>> 1; node > 0; node >>>= 1) {
      int other = tree[node];
      if (beats(other, winner)) {
        tree[node] = winner;
        winner = other;
      }
    }
    tree[0] = winner;
    return row;
  }
}
