package org.cachesim.internal.model.classifier.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cachesim.internal.model.classifier.base.Elementary;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * C4.5's error-based pruning. From the leaves up, a subtree gives way to a leaf, or to its own
 * larger branch, if that is expected to make no more errors on new rows.
 */
final class Pruner {
  private static final double CONFIDENCE = 0.25;

  /** The standard normal deviate that is passed with that probability. */
  private static final double Z = 0.6744897501960817;

  /** The errors that a smaller tree may add and still be preferred. */
  private static final double ALLOWANCE = 0.1;

  private final Rows rows;
  private final int[] order;

  private Pruner(Rows rows) {
    this.rows = rows;
    order = IntStream.range(0, rows.size()).toArray();
  }

  static Node prune(Node tree, Rows rows) {
    return new Pruner(rows).refit(tree, 0, rows.size(), true);
  }

  /** The tree with the counts of this span of rows, pruned for them if asked. */
  private Node refit(Node tree, int from, int to, boolean prune) {
    Node.Branch test = tree.branch();
    if (test == null) {
      return new Node(
          to - from, (int) Arrays.stream(order, from, to).filter(rows::label).count(), null);
    }
    int cut = partition(from, to, test);
    Node low = refit(test.low(), from, cut, prune);
    Node high = refit(test.high(), cut, to, prune);
    Node kept =
        new Node(
            to - from,
            low.positives() + high.positives(),
            new Node.Branch(test.feature(), test.threshold(), low, high));
    if (!prune) {
      return kept;
    }
    Node raised = refit(low.rows() >= high.rows() ? low : high, from, to, false);
    double ifKept = expectedErrors(kept);
    double ifRaised = expectedErrors(raised);
    if (expectedErrors(kept.asLeaf()) <= Math.min(ifKept, ifRaised) + ALLOWANCE) {
      return kept.asLeaf();
    }
    return ifRaised <= ifKept + ALLOWANCE ? refit(raised, from, to, true) : kept;
  }

  private int partition(int from, int to, Node.Branch test) {
    int cut = from;
    for (int i = from; i < to; i++) {
      int row = order[i];
      if (rows.row(row)[test.feature()] <= test.threshold()) {
        order[i] = order[cut];
        order[cut++] = row;
      }
    }
    return cut;
  }

  private static double expectedErrors(Node tree) {
    Node.Branch branch = tree.branch();
    return branch == null
        ? tree.rows() * errorLimit(tree.errors(), tree.rows())
        : expectedErrors(branch.low()) + expectedErrors(branch.high());
  }

  /** The upper confidence limit of a leaf's error rate: exact for no errors, else Wilson's. */
  static double errorLimit(int errors, int rows) {
    if (errors == 0) {
      return 1 - Elementary.exp(Elementary.log(CONFIDENCE) / rows);
    }
    double rate = (errors + 0.5) / rows;
    double z2 = Z * Z / rows;
    return (rate + z2 / 2 + Math.sqrt(z2 * (rate * (1 - rate) + z2 / 4))) / (1 + z2);
  }
}
