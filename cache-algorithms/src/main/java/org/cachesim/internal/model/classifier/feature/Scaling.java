package org.cachesim.internal.model.classifier.feature;

import java.util.Arrays;
import java.util.List;
import org.cachesim.internal.model.classifier.base.Rows;

/**
 * Maps each feature's range in the training rows to [0, 1], and clamps what lies outside. A feature
 * that never varied there, such as the duration in a log without any, is always 0.
 */
public final class Scaling {
  private final Scale scale;
  private final double[] lows;
  private final double[] highs;
  private final double[] factors;

  /** Takes the ends of each feature's range, after {@code scale}. */
  public Scaling(Scale scale, double[] lows, double[] highs) {
    this.scale = scale;
    this.lows = lows.clone();
    this.highs = highs.clone();
    factors = new double[lows.length];
    Arrays.setAll(factors, i -> highs[i] > lows[i] ? 1 / (highs[i] - lows[i]) : 0);
  }

  /** The scaling for these rows, of which there must be at least one. */
  public static Scaling fit(Scale scale, List<Example> examples) {
    int width = examples.get(0).values().length;
    double[] lows = examples.get(0).values().clone();
    double[] highs = lows.clone();
    for (Example example : examples) {
      for (int i = 0; i < width; i++) {
        lows[i] = Math.min(lows[i], example.values()[i]);
        highs[i] = Math.max(highs[i], example.values()[i]);
      }
    }
    Arrays.setAll(lows, i -> scale.apply(lows[i]));
    Arrays.setAll(highs, i -> scale.apply(highs[i]));
    return new Scaling(scale, lows, highs);
  }

  /** Writes a row's scaled values from this offset on. */
  public void apply(double[] raw, float[] scaled, int offset) {
    for (int i = 0; i < factors.length; i++) {
      double value = factors[i] == 0 ? 0 : (scale.apply(raw[i]) - lows[i]) * factors[i];
      scaled[offset + i] = value <= 0 ? 0 : value >= 1 ? 1 : (float) value;
    }
  }

  public Rows apply(List<Example> examples) {
    float[][] values = new float[examples.size()][width()];
    boolean[] labels = new boolean[examples.size()];
    for (int i = 0; i < labels.length; i++) {
      apply(examples.get(i).values(), values[i], 0);
      labels[i] = examples.get(i).label();
    }
    return new Rows(values, labels);
  }

  public Scale scale() {
    return scale;
  }

  public int width() {
    return factors.length;
  }

  public double[] lows() {
    return lows.clone();
  }

  public double[] highs() {
    return highs.clone();
  }
}
