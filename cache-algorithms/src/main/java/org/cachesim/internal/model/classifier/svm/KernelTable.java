package org.cachesim.internal.model.classifier.svm;

import java.util.Arrays;
import libsvm.svm_node;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * The kernel of every pair of rows, in LIBSVM's precomputed form, for models that share a gamma.
 * The values are those that LIBSVM would work out, bit for bit. That takes its formula and its
 * {@code Math.exp}, which we use nowhere else.
 */
final class KernelTable {
  /** A pair takes 28 bytes. */
  static final int MOST_ROWS = 1_000;

  private final Rows rows;
  private final svm_node[][] nodes;

  KernelTable(Rows rows) {
    this.rows = rows;
    nodes = new svm_node[rows.size()][1 + rows.size()];
    for (int i = 0; i < nodes.length; i++) {
      Arrays.setAll(nodes[i], j -> new svm_node());
      nodes[i][0].value = i + 1; // LIBSVM finds a row's column by this number.
    }
  }

  /** Works all values out anew. No model may be training on them meanwhile. */
  void fill(double gamma) {
    double[] squares = new double[rows.size()];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = dot(i, i);
      for (int j = 0; j <= i; j++) {
        double kernel = Math.exp(-gamma * (squares[i] + squares[j] - 2 * dot(i, j)));
        nodes[i][j + 1].value = kernel;
        nodes[j][i + 1].value = kernel;
      }
    }
  }

  svm_node[] row(int index) {
    return nodes[index];
  }

  private double dot(int i, int j) {
    float[] one = rows.row(i);
    float[] other = rows.row(j);
    double sum = 0;
    for (int f = 0; f < one.length; f++) {
      sum += (double) one[f] * other[f];
    }
    return sum;
  }
}
