package org.cachesim.internal.model.forecast;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cachesim.internal.model.forecast.numeric.Base2;
import org.cachesim.internal.model.forecast.numeric.PackedLayer;
import org.cachesim.internal.model.forecast.numeric.Weights;

/**
 * Predicts, for each bin, the hazard of an object's return: the returns to expect over the bin's
 * width, given none before. It is a piecewise exponential survival model with one hidden layer.
 *
 * <p>The logarithm of a bin's hazard is an output that all bins share, plus the bin's own, plus
 * fading parts of those before it. So a bin with few examples leans on its neighbours.
 */
final class Network {
  /** The examples of one training step. */
  static final int BATCH = 16;

  private static final int INPUTS = Inputs.COUNT;
  private static final int HIDDEN = PackedLayer.OUTPUTS;
  private static final int SHARED = Bins.COUNT;
  private static final int OUTPUTS = Bins.COUNT + 1;
  private static final float CARRIED = 0.7f;
  private static final float SMOOTHING = 4;
  private static final float UNTRAINED_LOG_HAZARD = -4;
  private static final float HIGHEST_LOG_HAZARD = 3;

  /**
   * Beyond the trained bins, each has this much more log hazard than the last, at twice the width.
   */
  private static final float EXTRAPOLATED_GROWTH = 0.25f;

  /** For each hidden unit, the weights from the inputs. */
  private final Weights first = new Weights(HIDDEN * INPUTS, HIDDEN);

  /**
   * For each hidden unit, the weights to the outputs. So one that is off is passed over in both.
   */
  private final Weights second = new Weights(HIDDEN * OUTPUTS, OUTPUTS);

  private final PackedLayer packedFirst = new PackedLayer(INPUTS);
  private final PackedLayer packedSecond = new PackedLayer(HIDDEN);
  private final float[] byBin = new float[OUTPUTS * (HIDDEN + 1)];
  private final float[] units = new float[HIDDEN];
  private final int[] active = new int[HIDDEN];
  private final float[] outputs = new float[OUTPUTS];
  private final float[] errors = new float[OUTPUTS];
  private int trainedBins = 1;
  private int gathered;

  Network(SplittableRandom random) {
    float spread = 1 / (float) Math.sqrt(INPUTS);
    for (int i = 0; i < HIDDEN * INPUTS; i++) {
      first.values[i] = spread * random.nextInt() * 0x1p-31f;
    }
    publish();
  }

  /** Starts to train each bin that a history of this many requests reaches well into. */
  void reach(long requests) {
    while (trainedBins < Bins.COUNT && requests >= Bins.start(trainedBins) * 5 / 4) {
      trainedBins++;
    }
  }

  /** Works out the hazards of all bins from scaled inputs, by what was last published. */
  void predict(float[] row, float[] hazards) {
    packedFirst.multiply(row, units);
    for (int unit = 0; unit < HIDDEN; unit++) {
      units[unit] = 0.5f * (units[unit] + Math.abs(units[unit]));
    }
    packedSecond.multiply(units, outputs);
    for (int bin = 0; bin < Bins.COUNT; bin++) {
      hazards[bin] = hazard(outputs[bin]);
    }
  }

  /** Lets the predictions use what has been learnt so far. */
  void publish() {
    packedFirst.pack(first.averages);
    // The step from outputs to log hazards is linear, so it can be done once, on the weights.
    for (int unit = 0; unit <= HIDDEN; unit++) {
      boolean bias = unit == HIDDEN;
      System.arraycopy(second.averages, unit * OUTPUTS, outputs, 0, OUTPUTS);
      combine(bias ? UNTRAINED_LOG_HAZARD : 0);
      for (int bin = 0; bin < Bins.COUNT; bin++) {
        if (bin >= trainedBins) {
          outputs[bin] = outputs[bin - 1] + (bias ? EXTRAPOLATED_GROWTH : 0);
        }
        byBin[bias ? OUTPUTS * HIDDEN + bin : bin * HIDDEN + unit] = outputs[bin];
      }
    }
    packedSecond.pack(byBin);
  }

  /** Learns from an object that has come back after a wait, or is still away after it. */
  void learn(float[] row, long waited, boolean cameBack) {
    int count = findUnits(row);
    System.arraycopy(second.values, HIDDEN * OUTPUTS, outputs, 0, OUTPUTS);
    for (int i = 0; i < count; i++) {
      addTo(outputs, 0, units[active[i]], second.values, active[i] * OUTPUTS, OUTPUTS);
    }
    combine(UNTRAINED_LOG_HAZARD);
    findErrors(waited, cameBack);
    addTo(second.gradient, HIDDEN * OUTPUTS, 1, errors, 0, OUTPUTS);
    for (int i = 0; i < count; i++) {
      int unit = active[i];
      float error = dot(errors, second.values, unit * OUTPUTS);
      addTo(second.gradient, unit * OUTPUTS, units[unit], errors, 0, OUTPUTS);
      addTo(first.gradient, unit * INPUTS, error, row, 0, INPUTS);
      first.gradient[HIDDEN * INPUTS + unit] += error;
    }
    if (++gathered == BATCH) {
      gathered = 0;
      first.step();
      second.step();
      smooth();
    }
  }

  /** Works out the hidden units, lists those that are on, and gives their number. */
  private int findUnits(float[] row) {
    int count = 0;
    for (int unit = 0; unit < HIDDEN; unit++) {
      units[unit] = first.values[HIDDEN * INPUTS + unit] + dot(row, first.values, unit * INPUTS);
      active[count] = unit;
      count += ~Float.floatToRawIntBits(units[unit]) >>> 31;
    }
    return count;
  }

  /** Turns the outputs of the trained bins into their log hazards. */
  private void combine(float offset) {
    float shared = offset + outputs[SHARED];
    // As if all bins before the first were like it, so that equal outputs give equal hazards.
    float own = outputs[0] / (1 - CARRIED);
    for (int bin = 0; bin < trainedBins; bin++) {
      own = outputs[bin] + CARRIED * own;
      outputs[bin] = shared + own;
    }
  }

  /**
   * The slope of the negative log-likelihood: in each bin, the returns expected less those seen.
   */
  private void findErrors(long waited, boolean cameBack) {
    Arrays.fill(errors, 0);
    float carried = 0;
    for (int bin = trainedBins - 1; bin >= 0; bin--) {
      long inside = waited - Bins.start(bin);
      if (inside > 0) {
        float width = Bins.width(bin);
        float estimate = hazard(outputs[bin]);
        float error =
            cameBack && waited <= Bins.end(bin)
                ? estimate * ((float) inside - 0.5f) / width - 1
                : estimate * Base2.least((float) inside, width) / width;
        carried = error + CARRIED * carried;
        errors[bin] = carried;
        errors[SHARED] += error;
      }
    }
    errors[0] /= 1 - CARRIED;
  }

  /** Moves the weights of neighbouring bins towards each other. */
  private void smooth() {
    float pull = Weights.LEARNING_RATE * SMOOTHING * second.restraint();
    float[] weights = second.values;
    for (int bin = 1; bin < trainedBins; bin++) {
      for (int at = bin; at < HIDDEN * OUTPUTS; at += OUTPUTS) {
        float shift = pull * (weights[at] - weights[at - 1]);
        weights[at - 1] += shift;
        weights[at] -= shift;
      }
    }
  }

  private static float hazard(float log) {
    return Base2.power(log > HIGHEST_LOG_HAZARD ? HIGHEST_LOG_HAZARD : log);
  }

  /** Four sums at once, since each addition must wait for the one before it. */
  private static float dot(float[] row, float[] weights, int from) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < row.length; i += 4) {
      a += row[i] * weights[from + i];
      b += row[i + 1] * weights[from + i + 1];
      c += row[i + 2] * weights[from + i + 2];
      d += row[i + 3] * weights[from + i + 3];
    }
    return (a + b) + (c + d);
  }

  private static void addTo(float[] sum, int at, float factor, float[] row, int from, int length) {
    for (int i = 0; i < length; i++) {
      sum[at + i] += factor * row[from + i];
    }
  }
}
