package org.cachesim.internal.model.classifier.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Rows;
import org.cachesim.internal.model.classifier.base.Score;

/** A pruned C4.5 tree in flat arrays. The probability is the share of class 1 in the leaf. */
public final class DecisionTree implements Model, Classifier {
  private static final int LEAF = -1;

  // Nodes lie in preorder, so a node's low branch is the next one.
  private final int[] features;
  private final int[] highs;

  /** A branch's threshold, or a leaf's probability. */
  private final float[] values;

  private DecisionTree(int nodes) {
    features = new int[nodes];
    highs = new int[nodes];
    values = new float[nodes];
  }

  public static DecisionTree fit(Rows rows) {
    Node root = Pruner.prune(Grower.grow(rows), rows);
    DecisionTree tree = new DecisionTree(root.size());
    tree.layOut(root, 0);
    return tree;
  }

  /** Writes a subtree from this place on, and gives the next free place. */
  private int layOut(Node node, int at) {
    Node.Branch branch = node.branch();
    if (branch == null) {
      features[at] = LEAF;
      values[at] = (float) node.positives() / node.rows();
      return at + 1;
    }
    features[at] = branch.feature();
    values[at] = branch.threshold();
    highs[at] = layOut(branch.low(), at + 1);
    return layOut(branch.high(), highs[at]);
  }

  /** The model that gave these {@link #parameters}. */
  public static DecisionTree restore(double[][] parameters) {
    DecisionTree tree = new DecisionTree(parameters[0].length);
    for (int i = 0; i < tree.features.length; i++) {
      tree.features[i] = (int) parameters[0][i];
      tree.highs[i] = (int) parameters[1][i];
      tree.values[i] = (float) parameters[2][i];
    }
    return tree;
  }

  /** The nodes' features, high branches and values. */
  @Override
  public double[][] parameters() {
    return new double[][] {
      Arrays.stream(features).asDoubleStream().toArray(),
      Arrays.stream(highs).asDoubleStream().toArray(),
      IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray()
    };
  }

  @Override
  public Classifier classifier() {
    return this;
  }

  @Override
  public float score(float[] row) {
    int node = 0;
    while (features[node] != LEAF) {
      node = row[features[node]] <= values[node] ? node + 1 : highs[node];
    }
    return Score.of(values[node]);
  }
}
