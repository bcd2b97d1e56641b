package org.cachesim.internal.model.classifier.tree;

import org.jspecify.annotations.Nullable;

/**
 * A tree while it is grown and pruned.
 *
 * @param rows the training rows that reach it
 * @param positives those of class 1
 * @param branch its test and subtrees, or null for a leaf
 */
record Node(int rows, int positives, @Nullable Branch branch) {
  /** Rows whose feature is at most the threshold go to {@code low}. */
  record Branch(int feature, float threshold, Node low, Node high) {}

  Node asLeaf() {
    return new Node(rows, positives, null);
  }

  /** The training rows that its leaves get wrong. */
  int errors() {
    return branch == null
        ? Math.min(positives, rows - positives)
        : branch.low().errors() + branch.high().errors();
  }

  int size() {
    return branch == null ? 1 : 1 + branch.low().size() + branch.high().size();
  }
}
