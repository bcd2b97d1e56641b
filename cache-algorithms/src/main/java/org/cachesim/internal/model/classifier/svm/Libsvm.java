package org.cachesim.internal.model.classifier.svm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.cachesim.internal.model.classifier.base.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The bridge to LIBSVM. Its cross-validation and probability estimates are never used: they draw on
 * one static random generator, so their results would depend on the other threads.
 */
public final class Libsvm {
  private static final int CACHE_MEGABYTES = 64;

  static {
    svm.svm_set_print_string_function(line -> {});
  }

  private Libsvm() {}

  /** A row in LIBSVM's sparse form. */
  public static svm_node[] nodes(float[] row) {
    List<svm_node> nodes = new ArrayList<>();
    for (int i = 0; i < row.length; i++) {
      if (row[i] != 0) {
        svm_node node = new svm_node();
        node.index = i + 1;
        node.value = row[i];
        nodes.add(node);
      }
    }
    return nodes.toArray(svm_node[]::new);
  }

  /** Fits a C-SVC with the RBF kernel. For the G-mean, both classes weigh the same. */
  static Expansion train(Rows rows, Tuning.Point point, Tuning.Criterion criterion) {
    return train(rows, null, point, criterion);
  }

  /** The same, from each row's part of a {@link KernelTable} for this gamma, if there is one. */
  static Expansion train(
      Rows rows, svm_node @Nullable [][] kernels, Tuning.Point point, Tuning.Criterion criterion) {
    if (!rows.hasBothClasses()) {
      // A fold may have held out the only rows of a class.
      return new Expansion(new float[0][], new double[0], point.gamma(), rows.label(0) ? -1 : 1);
    }
    svm_problem problem = problem(rows);
    svm_parameter parameter = parameter(rows, point, criterion);
    if (kernels != null) {
      problem.x = kernels;
      parameter.kernel_type = svm_parameter.PRECOMPUTED;
    }
    svm_model model = svm.svm_train(problem, parameter);
    int sign = model.label[0]; // LIBSVM's decision value is positive for its first label.
    return new Expansion(
        Arrays.stream(model.sv_indices).mapToObj(i -> rows.row(i - 1)).toArray(float[][]::new),
        Arrays.stream(model.sv_coef[0]).map(coefficient -> sign * coefficient).toArray(),
        point.gamma(),
        sign * model.rho[0]);
  }

  static svm_problem problem(Rows rows) {
    svm_problem problem = new svm_problem();
    problem.l = rows.size();
    problem.x = new svm_node[rows.size()][];
    problem.y = new double[rows.size()];
    Arrays.setAll(problem.x, i -> nodes(rows.row(i)));
    Arrays.setAll(problem.y, i -> rows.label(i) ? 1 : -1);
    return problem;
  }

  static svm_parameter parameter(Rows rows, Tuning.Point point, Tuning.Criterion criterion) {
    svm_parameter parameter = rbf(point.gamma());
    parameter.C = point.c();
    parameter.eps = 1e-3;
    parameter.shrinking = 1;
    parameter.cache_size = CACHE_MEGABYTES;
    if (criterion == Tuning.Criterion.ACCURACY) {
      return parameter;
    }
    parameter.nr_weight = 2;
    parameter.weight_label = new int[] {1, -1};
    double half = rows.size() / 2.0;
    int positives = rows.positives();
    parameter.weight = new double[] {half / positives, half / (rows.size() - positives)};
    return parameter;
  }

  /** LIBSVM's form of a model, with the labels 1 and -1. The positive vectors must come first. */
  static svm_model model(Expansion expansion, Sigmoid sigmoid) {
    svm_model model = new svm_model();
    model.param = rbf(expansion.gamma);
    model.nr_class = 2;
    model.label = new int[] {1, -1};
    model.l = expansion.size();
    int positives = (int) Arrays.stream(expansion.coefficients).filter(c -> c > 0).count();
    model.nSV = new int[] {positives, model.l - positives};
    model.SV = Arrays.stream(expansion.vectors).map(Libsvm::nodes).toArray(svm_node[][]::new);
    model.sv_coef = new double[][] {expansion.coefficients.clone()};
    model.rho = new double[] {expansion.rho};
    model.probA = new double[] {-sigmoid.slope()};
    model.probB = new double[] {-sigmoid.offset()};
    return model;
  }

  private static svm_parameter rbf(double gamma) {
    svm_parameter parameter = new svm_parameter();
    parameter.svm_type = svm_parameter.C_SVC;
    parameter.kernel_type = svm_parameter.RBF;
    parameter.gamma = gamma;
    return parameter;
  }
}
