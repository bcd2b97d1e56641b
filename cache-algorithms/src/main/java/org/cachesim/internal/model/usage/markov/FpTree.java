package org.cachesim.internal.model.usage.markov;

import java.util.Arrays;
import org.cachesim.internal.model.usage.sparse.PairCounts;

/**
 * A frequent-pattern tree: sets of items, each in ascending order, as paths that share their
 * beginnings. A node is a pair of its parent and its item.
 */
final class FpTree {
  static final int ROOT = -1;

  private final PairCounts nodes = new PairCounts();

  /** Adds the first {@code length} items, which ascend, as a set that occurs so many times. */
  void add(int[] items, int length, long times) {
    int node = ROOT;
    for (int i = 0; i < length; i++) {
      node = nodes.add(node, items[i], times);
    }
  }

  int parent(int node) {
    return nodes.first(node);
  }

  int item(int node) {
    return nodes.second(node);
  }

  long count(int node) {
    return nodes.count(node);
  }

  /** The header table: all nodes, with those of one item side by side. */
  int[] nodesByItem() {
    long[] keys = new long[nodes.size()];
    Arrays.setAll(keys, node -> ((long) item(node) << Integer.SIZE) | node);
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    Arrays.setAll(sorted, i -> (int) keys[i]);
    return sorted;
  }
}
