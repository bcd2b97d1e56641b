package org.cachesim.internal.model.classifier.anfis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * Jang's hybrid rule. Each epoch solves for the consequents by least squares, then moves the bells
 * one step down the gradient. The step grows while the error falls and shrinks when it rises.
 */
public final class HybridLearning {
  private static final double TOLERANCE = 0.005;
  private static final int EPOCHS = 30;
  private static final double FIRST_STEP = 0.05;
  private static final double GROWTH = 1.1;
  private static final double SHRINKAGE = 0.5;

  /** Keeps a bell's width and steepness positive. */
  private static final double LEAST_SHAPE = 0.01;

  /**
   * For each row; keeps the equations solvable when a feature is constant or a rule never fires.
   */
  private static final double RIDGE = 1e-8;

  private final Rows rows;
  private final double[] targets;

  HybridLearning(Rows rows, double[] targets) {
    this.rows = rows;
    this.targets = targets;
  }

  public static Anfis fit(Rows rows) {
    double[] targets = new double[rows.size()];
    Arrays.setAll(targets, i -> rows.label(i) ? 1 : 0);
    return new HybridLearning(rows, targets).run(EPOCHS);
  }

  /** The system of the epoch with the least error. */
  Anfis run(int epochs) {
    double[] premises = firstPremises(rows.width());
    Layers layers = new Layers(premises);
    Anfis best = new Anfis(premises.clone(), new double[layers.consequentCount()]);
    double leastError = Double.POSITIVE_INFINITY;
    double lastError = Double.POSITIVE_INFINITY;
    double step = FIRST_STEP;
    for (int epoch = 0; epoch < epochs && leastError > TOLERANCE; epoch++) {
      double[] consequents = leastSquares(layers);
      double[] gradient = new double[premises.length];
      double squares = 0;
      for (int i = 0; i < rows.size(); i++) {
        double miss = layers.addGradient(rows.row(i), targets[i], consequents, gradient);
        squares += miss * miss;
      }
      double error = Math.sqrt(squares / rows.size());
      if (error < leastError) {
        leastError = error;
        best = new Anfis(premises.clone(), consequents);
      }
      step *= error < lastError ? GROWTH : SHRINKAGE;
      lastError = error;
      descend(premises, gradient, step);
    }
    return best;
  }

  /** A bell at each end of each input's range, crossing halfway. */
  static double[] firstPremises(int inputs) {
    double[] pair = {0.5, 2, 0, 0.5, 2, 1};
    return IntStream.range(0, inputs * pair.length)
        .mapToDouble(i -> pair[i % pair.length])
        .toArray();
  }

  private static void descend(double[] premises, double[] gradient, double step) {
    double norm = new ArrayRealVector(gradient, false).getNorm();
    for (int i = 0; i < premises.length && norm > 0; i++) {
      double moved = premises[i] - step * gradient[i] / norm;
      boolean isCentre = i % Layers.PER_BELL == 2;
      premises[i] = isCentre ? moved : Math.max(LEAST_SHAPE, moved);
    }
  }

  /** Solves the normal equations, which take one pass and no room for each row. */
  private double[] leastSquares(Layers layers) {
    int count = layers.consequentCount();
    double[][] products = new double[count][count];
    double[] moments = new double[count];
    double[] regressors = new double[count];
    for (int row = 0; row < rows.size(); row++) {
      layers.regressors(rows.row(row), regressors);
      addMultiple(moments, regressors, targets[row], count);
      for (int i = 0; i < count; i++) {
        addMultiple(products[i], regressors, regressors[i], i + 1);
      }
    }
    for (int i = 0; i < count; i++) {
      products[i][i] += RIDGE * rows.size();
      for (int j = 0; j < i; j++) {
        products[j][i] = products[i][j];
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(products, false))
        .getSolver()
        .solve(new ArrayRealVector(moments, false))
        .toArray();
  }

  private static void addMultiple(double[] sums, double[] values, double factor, int length) {
    if (factor != 0) {
      for (int i = 0; i < length; i++) {
        sums[i] += factor * values[i];
      }
    }
  }
}
