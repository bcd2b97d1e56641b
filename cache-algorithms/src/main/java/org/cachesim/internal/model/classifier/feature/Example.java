package org.cachesim.internal.model.classifier.feature;

/** One request's unscaled features, with its label. */
public final class Example {
  private final double[] values;
  private final boolean label;

  public Example(double[] values, boolean label) {
    this.values = values.clone();
    this.label = label;
  }

  /** The features themselves, not a copy. */
  public double[] values() {
    return values;
  }

  public boolean label() {
    return label;
  }
}
