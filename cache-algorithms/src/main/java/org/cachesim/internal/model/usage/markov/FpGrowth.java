package org.cachesim.internal.model.usage.markov;

import java.util.Arrays;

/**
 * Finds frequent sets without candidates, after Han, Pei and Yin, "Mining Frequent Patterns without
 * Candidate Generation". The paths above an item's nodes are the sets that hold it; their frequent
 * items make a conditional tree, which is mined in the same way. Sets are handed on, never kept.
 */
final class FpGrowth {
  /** Takes each frequent set once. */
  interface Sink {
    /** The set is the first {@code size} items, in an array that is used again. */
    void accept(int[] items, int size, long support);
  }

  private final int support;
  private final int[] set;
  private final Sink sink;

  /** How often each item occurs above the nodes at hand; all 0 between uses. */
  private final long[] counts;

  private final int[] counted;
  private final int[] path;

  /** Finds sets of up to {@code length} items, all below {@code items}; 2 is the least length. */
  FpGrowth(int items, int support, int length, Sink sink) {
    this.support = support;
    this.sink = sink;
    set = new int[length];
    counts = new long[items];
    counted = new int[items];
    path = new int[items];
  }

  void mine(FpTree tree) {
    mine(tree, 0);
  }

  /** Mines a tree that is conditional on the first {@code size} items of the set. */
  private void mine(FpTree tree, int size) {
    int[] nodes = tree.nodesByItem();
    int from = 0;
    while (from < nodes.length) {
      int item = tree.item(nodes[from]);
      long occurrences = 0;
      int to = from;
      while (to < nodes.length && tree.item(nodes[to]) == item) {
        occurrences += tree.count(nodes[to++]);
      }
      if (occurrences >= support) {
        set[size] = item;
        sink.accept(set, size + 1, occurrences);
        grow(tree, Arrays.copyOfRange(nodes, from, to), size + 1);
      }
      from = to;
    }
  }

  /** Finds the longer sets that begin with the set so far, whose last item has these nodes. */
  private void grow(FpTree tree, int[] nodes, int size) {
    int items = countAbove(tree, nodes);
    // The last item of a set needs only these counts, and no tree.
    boolean last = size + 1 == set.length;
    FpTree conditional = last || items == 0 ? null : conditionalTree(tree, nodes);
    for (int i = 0; i < items; i++) {
      if (last && counts[counted[i]] >= support) {
        set[size] = counted[i];
        sink.accept(set, size + 1, counts[counted[i]]);
      }
      counts[counted[i]] = 0;
    }
    if (conditional != null) {
      mine(conditional, size);
    }
  }

  private int countAbove(FpTree tree, int[] nodes) {
    int items = 0;
    for (int node : nodes) {
      for (int above = tree.parent(node); above != FpTree.ROOT; above = tree.parent(above)) {
        if (counts[tree.item(above)] == 0) {
          counted[items++] = tree.item(above);
        }
        counts[tree.item(above)] += tree.count(node);
      }
    }
    return items;
  }

  private FpTree conditionalTree(FpTree tree, int[] nodes) {
    FpTree conditional = new FpTree();
    for (int node : nodes) {
      int length = 0;
      for (int above = tree.parent(node); above != FpTree.ROOT; above = tree.parent(above)) {
        if (counts[tree.item(above)] >= support) {
          path[length++] = tree.item(above);
        }
      }
      Arrays.sort(path, 0, length);
      conditional.add(path, length, tree.count(node));
    }
    return conditional;
  }
}
