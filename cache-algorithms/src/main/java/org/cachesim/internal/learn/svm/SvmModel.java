package org.cachesim.internal.learn.svm;

import java.util.Arrays;
import java.util.function.Supplier;
import libsvm.svm_model;
import org.cachesim.internal.learn.classifier.Classifier;
import org.cachesim.internal.learn.classifier.Model;
import org.cachesim.internal.learn.classifier.Score;

/** A trained SVM. The class is the decision value's sign, and the probability its sigmoid. */
public final class SvmModel implements Model {
  /** An eighth of the error that we promise, as the probes cannot find the very worst row. */
  private static final double FLOAT_TOLERANCE = 0.002 / 8;

  private static final int PROBES = 200;

  private final double c;
  private final Expansion expansion;
  private final Sigmoid sigmoid;
  private final boolean usesFloats;
  private final Supplier<Decision> decisions;

  SvmModel(double c, Expansion expansion, Sigmoid sigmoid) {
    this.c = c;
    this.expansion = expansion;
    this.sigmoid = sigmoid;
    Expansion merged = expansion.merged();
    FloatKernel floats = new FloatKernel(merged);
    DoubleKernel doubles = new DoubleKernel(merged);
    usesFloats = agree(floats.decision(), doubles.decision(), merged.vectors);
    decisions = usesFloats ? floats::decision : doubles::decision;
  }

  /** Compares the two at support vectors, where the terms and their rounding are largest. */
  private static boolean agree(Decision rough, Decision exact, float[][] vectors) {
    for (int i = 0; i < vectors.length; i += 1 + vectors.length / PROBES) {
      if (Math.abs(rough.value(vectors[i]) - exact.value(vectors[i])) > FLOAT_TOLERANCE) {
        return false;
      }
    }
    return true;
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
    return row -> {
      double value = decision.value(row);
      return Score.of(sigmoid.probability(value), value > 0);
    };
  }

  /** The decision function, for one thread. It is within 0.002 of LIBSVM's. */
  public Decision decision() {
    return decisions.get();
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
    return usesFloats;
  }
}
