package org.cachesim.internal.model.classifier.anfis;

import org.cachesim.internal.model.classifier.base.Classifier;
import org.cachesim.internal.model.classifier.base.Model;
import org.cachesim.internal.model.classifier.base.Score;

/**
 * A first-order Sugeno system with two bell functions an input and a rule for each combination of
 * them: on four inputs, 16 rules with 80 linear and 24 nonlinear parameters. Its output, held to
 * [0, 1], is the probability.
 */
public final class Anfis implements Model {
  private final double[] premises;
  private final double[] consequents;

  Anfis(double[] premises, double[] consequents) {
    this.premises = premises;
    this.consequents = consequents;
  }

  /** The model that gave these {@link #parameters}. */
  public static Anfis restore(double[][] parameters) {
    return new Anfis(parameters[0], parameters[1]);
  }

  /** The bells' parameters; the rules'. {@link Layers} gives their order. */
  @Override
  public double[][] parameters() {
    return new double[][] {premises.clone(), consequents.clone()};
  }

  @Override
  public Classifier classifier() {
    Layers layers = new Layers(premises);
    return row -> Score.of(Math.max(0, Math.min(1, layers.output(row, consequents))));
  }
}
