package org.cachesim.internal.model.forecast;

/** Centres each input on its running mean, and divides it by its running deviation. */
final class InputScaling {
  /** Keeps an input that hardly varies from being blown up. */
  private static final float LEAST_VARIANCE = 0.1f;

  private final float[] means = new float[Inputs.COUNT];
  private final float[] variances = new float[Inputs.COUNT];
  private final float[] factors = new float[Inputs.COUNT];
  private int rows;

  void observe(float[] row) {
    rows = Math.min(rows + 1, WaitSample.CAPACITY);
    float share = 1f / rows;
    for (int i = 0; i < Inputs.COUNT; i++) {
      float deviation = row[i] - means[i];
      means[i] += share * deviation;
      variances[i] += share * (deviation * (row[i] - means[i]) - variances[i]);
      factors[i] = 1 / (float) Math.sqrt(variances[i] + LEAST_VARIANCE);
    }
  }

  void apply(float[] row, float[] scaled) {
    for (int i = 0; i < Inputs.COUNT; i++) {
      scaled[i] = (row[i] - means[i]) * factors[i];
    }
  }
}
