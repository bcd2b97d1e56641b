package org.cachesim.internal.model.classifier.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cachesim.internal.model.classifier.base.Elementary;
import org.cachesim.internal.model.classifier.base.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Grows a tree as C4.5's release 8 does. Each feature offers its threshold of highest gain, less
 * the bits that it takes to name that threshold. Of the offers with at least the mean gain, the one
 * with the highest gain ratio is taken.
 */
final class Grower {
  private static final int FEWEST_IN_LEAF = 2;
  private static final int MOST_DEMANDED_OF_A_SIDE = 25;

  /** Bounds time and stack on rows that would peel off a few at a time. */
  private static final int DEEPEST = 200;

  private static final double ROUNDING = 1e-9;

  private final Rows rows;

  /** For each feature, the rows by its value. A node's rows are the same span of each. */
  private final int[][] orders;

  private final int[] spare;

  /** A feature's best split, with the first row above it, and its gain in bits over all rows. */
  private record Offer(int feature, int cut, double gain, double ratio) {}

  private Grower(Rows rows) {
    this.rows = rows;
    orders = new int[rows.width()][];
    Arrays.setAll(orders, rows::orderBy);
    spare = new int[rows.size()];
  }

  static Node grow(Rows rows) {
    return new Grower(rows).grow(0, rows.size(), 0);
  }

  private Node grow(int from, int to, int depth) {
    int positives = (int) Arrays.stream(orders[0], from, to).filter(rows::label).count();
    Node leaf = new Node(to - from, positives, null);
    Offer split = leaf.errors() == 0 || depth == DEEPEST ? null : choose(from, to, positives);
    if (split == null) {
      return leaf;
    }
    int feature = split.feature();
    float threshold = value(feature, split.cut() - 1);
    for (int[] order : orders) {
      partition(order, from, to, feature, threshold);
    }
    Node low = grow(from, split.cut(), depth + 1);
    Node high = grow(split.cut(), to, depth + 1);
    Node tree = new Node(to - from, positives, new Node.Branch(feature, threshold, low, high));
    return tree.errors() < leaf.errors() ? tree : leaf;
  }

  private @Nullable Offer choose(int from, int to, int positives) {
    List<Offer> offers =
        IntStream.range(0, orders.length)
            .mapToObj(feature -> offer(feature, from, to, positives))
            .flatMap(Optional::stream)
            .toList();
    double total = 0;
    for (Offer offer : offers) {
      total += offer.gain();
    }
    Offer best = null;
    for (Offer offer : offers) {
      if (offer.gain() >= total / offers.size() - ROUNDING
          && (best == null || offer.ratio() > best.ratio())) {
        best = offer;
      }
    }
    return best;
  }

  private Optional<Offer> offer(int feature, int from, int to, int positives) {
    // Each side must hold a tenth of the mean class, within limits.
    int fewest = Math.max(FEWEST_IN_LEAF, Math.min(MOST_DEMANDED_OF_A_SIDE, (to - from) / 20));
    int best = 0;
    int thresholds = 0;
    double least = Double.POSITIVE_INFINITY;
    int below = 0;
    for (int cut = from + 1; cut <= to - fewest; cut++) {
      below += rows.label(orders[feature][cut - 1]) ? 1 : 0;
      if (cut - from >= fewest && value(feature, cut - 1) < value(feature, cut)) {
        thresholds++;
        int above = positives - below;
        double left =
            Elementary.information(below, cut - from - below)
                + Elementary.information(above, to - cut - above);
        if (left < least) {
          least = left;
          best = cut;
        }
      }
    }
    if (thresholds == 0) {
      return Optional.empty();
    }
    double before = Elementary.information(positives, to - from - positives);
    double gain = before - least - Elementary.log2(thresholds);
    double ratio = gain / Elementary.information(best - from, to - best);
    return gain > ROUNDING ? Optional.of(new Offer(feature, best, gain, ratio)) : Optional.empty();
  }

  private float value(int feature, int position) {
    return rows.row(orders[feature][position])[feature];
  }

  /** Moves the low side's rows to the front of the span, keeping the order on both sides. */
  private void partition(int[] order, int from, int to, int feature, float threshold) {
    int low = from;
    int high = 0;
    for (int i = from; i < to; i++) {
      if (rows.row(order[i])[feature] <= threshold) {
        order[low++] = order[i];
      } else {
        spare[high++] = order[i];
      }
    }
    System.arraycopy(spare, 0, order, low, high);
  }
}
