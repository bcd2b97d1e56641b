package org.cachesim.internal.model.forecast.numeric;

import java.util.Arrays;

/**
 * The weights of one layer, trained by RMSProp with weight decay. They lie in one array, since the
 * JIT turns only long loops into vector instructions.
 */
public final class Weights {
  public static final float LEARNING_RATE = 0.003f;

  private static final float WEIGHT_DECAY = 0.25f;
  private static final float SQUARES_RATE = 0.002f;
  private static final float AVERAGING_RATE = 0.005f;
  private static final float LEAST_SCALE = 0.01f;

  /** The steps after which weight decay has half its strength. */
  private static final float SETTLING_STEPS = 5_000;

  /** Added to each square, so that none decays to the tiny floats on which processors are slow. */
  private static final float TINY = 1e-12f;

  /** Those under training: first the connections, then the biases, which do not decay. */
  public final float[] values;

  /** Their moving average, which is steadier, and so makes the predictions. */
  public final float[] averages;

  /** The slopes of the examples since the last step, for the caller to add to. */
  public final float[] gradient;

  private final float[] squares;
  private final int connections;
  private float steps;

  public Weights(int connections, int biases) {
    this.connections = connections;
    values = new float[connections + biases];
    averages = new float[values.length];
    gradient = new float[values.length];
    squares = new float[values.length];
  }

  /** Moves down the gradient, and clears it. */
  public void step() {
    steps++;
    float kept = 1 - LEARNING_RATE * WEIGHT_DECAY * restraint();
    for (int i = 0; i < connections; i++) {
      values[i] *= kept;
    }
    float squaresRate = Math.max(SQUARES_RATE, 1 / steps);
    for (int i = 0; i < values.length; i++) {
      squares[i] += squaresRate * (gradient[i] * gradient[i] + TINY - squares[i]);
    }
    for (int i = 0; i < values.length; i++) {
      float scale = (float) Math.sqrt(squares[i]) + LEAST_SCALE;
      values[i] += TINY - LEARNING_RATE * gradient[i] / scale;
    }
    float averagingRate = Math.max(AVERAGING_RATE, 4 / (steps + 3));
    for (int i = 0; i < values.length; i++) {
      averages[i] += averagingRate * (values[i] - averages[i]);
    }
    Arrays.fill(gradient, 0);
  }

  /** Falls from 1. Few examples need a firm hand, but with many it would flatten what they show. */
  public float restraint() {
    return SETTLING_STEPS / (SETTLING_STEPS + steps);
  }
}
