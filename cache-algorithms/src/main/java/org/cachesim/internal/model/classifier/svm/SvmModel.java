package org.cachesim.internal.model.classifier.svm;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import libsvm.svm_model;
import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Score;
import org.jspecify.annotations.Nullable;

/** A trained SVM. The class is the decision value's sign, and the probability its sigmoid. */
public final class SvmModel implements Model {
  // Between them, the two sources of error stay within the 0.002 that we promise. Rounding gets a
  // margin, because the probes cannot find the very worst row.
  private static final double REDUCTION_TOLERANCE = 0.001;
  private static final double ROUNDING_TOLERANCE = 0.0004;
  private static final int PROBES = 200;

  private final double c;
  private final Expansion expansion;
  private final Sigmoid sigmoid;
  private final DoubleKernel doubles;

  /** Null where the coefficients are too large for floats. */
  private final @Nullable FloatKernel floats;

  SvmModel(double c, Expansion expansion, Sigmoid sigmoid) {
    this.c = c;
    this.expansion = expansion;
    this.sigmoid = sigmoid;
    Expansion merged = expansion.merged();
    // A model whose values hardly vary, as with a tiny gamma, needs finer work to keep its classes.
    double[] exact = probe(new DoubleKernel(merged).decision(), merged);
    DoubleSummaryStatistics range = Arrays.stream(exact).summaryStatistics();
    double scale = Math.min(1, range.getMax() - range.getMin());
    double tolerance = scale * REDUCTION_TOLERANCE;
    Expansion evaluated =
        Reduction.of(merged, tolerance)
            .filter(
                fewer -> agree(probe(new DoubleKernel(fewer).decision(), merged), exact, tolerance))
            .orElse(merged);
    doubles = new DoubleKernel(evaluated);
    FloatKernel rough = new FloatKernel(evaluated);
    double[] fine = probe(doubles.decision(), merged);
    floats =
        agree(probe(rough.decision(), merged), fine, scale * ROUNDING_TOLERANCE) ? rough : null;
  }

  /** The values at some of the support vectors, where the terms and their rounding are largest. */
  private static double[] probe(Decision decision, Expansion at) {
    return IntStream.iterate(0, i -> i < at.size(), i -> i + 1 + at.size() / PROBES)
        .mapToDouble(i -> decision.value(at.vectors[i]))
        .toArray();
  }

  private static boolean agree(double[] values, double[] others, double tolerance) {
    return IntStream.range(0, values.length)
        .allMatch(i -> Math.abs(values[i] - others[i]) <= tolerance);
  }

  /** The model that gave these {@link #parameters}. */
  public static SvmModel restore(double[][] parameters) {
    double[] head = parameters[0];
    double[] coefficients = parameters[1];
    float[][] vectors = new float[coefficients.length][parameters.length - 2];
    for (int i = 0; i < vectors.length; i++) {
      for (int f = 0; f < vectors[i].length; f++) {
        vectors[i][f] = (float) parameters[2 + f][i];
      }
    }
    Expansion expansion = new Expansion(vectors, coefficients, head[1], head[2]);
    return new SvmModel(head[0], expansion, new Sigmoid(head[3], head[4]));
  }

  /** C, gamma, rho and the sigmoid; the coefficients; then each feature of the vectors. */
  @Override
  public double[][] parameters() {
    double[][] parameters = new double[2 + expansion.width()][];
    parameters[0] = new double[] {c, gamma(), expansion.rho, sigmoid.slope(), sigmoid.offset()};
    parameters[1] = expansion.coefficients.clone();
    for (int f = 0; f < expansion.width(); f++) {
      int feature = f;
      parameters[2 + f] = Arrays.stream(expansion.vectors).mapToDouble(v -> v[feature]).toArray();
    }
    return parameters;
  }

  @Override
  public Classifier classifier() {
    Decision decision = decision();
    return row -> score(decision.value(row));
  }

  @Override
  public void scoreAll(float[] rows, int width, int from, int to, float[] scores) {
    if (floats == null) {
      Model.super.scoreAll(rows, width, from, to, scores);
      return;
    }
    double[] values = floats.values(rows, width, from, to);
    for (int i = from; i < to; i++) {
      scores[i] = score(values[i - from]);
    }
  }

  private float score(double value) {
    return Score.of(sigmoid.probability(value), value > 0);
  }

  /** The decision function, for one thread. It is within 0.002 of LIBSVM's. */
  public Decision decision() {
    return floats == null ? doubles.decision() : floats.decision();
  }

  /** The model as LIBSVM trained it, with the labels 1 and -1 and our sigmoid. */
  public svm_model toLibsvm() {
    return Libsvm.model(expansion, sigmoid);
  }

  public double c() {
    return c;
  }

  public double gamma() {
    return expansion.gamma;
  }

  public int supportVectors() {
    return expansion.size();
  }

  boolean usesFloats() {
    return floats != null;
  }
}
