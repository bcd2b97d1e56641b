package org.cachesim.internal.model.forecast;

import java.util.Arrays;
import java.util.SplittableRandom;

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

  private static final int HIDDEN = 24;
  private static final int SHARED = Bins.COUNT;
  private static final int OUTPUTS = Bins.COUNT + 1;

  private static final float CARRIED = 0.7f;
  private static final float UNTRAINED_LOG_HAZARD = -4;
  private static final float HIGHEST_LOG_HAZARD = 3;

  /** Beyond the trained bins, each has this much more hazard than the last, at twice the width. */
  private static final float EXTRAPOLATED_GROWTH = 1.19f;

  private final Layer first;
  private final Layer second;
  private final float[][] inputs = new float[BATCH][Inputs.COUNT + 1];
  private final float[][] hidden = new float[BATCH][HIDDEN + 1];
  private final float[][] hiddenErrors = new float[BATCH][HIDDEN];
  private final float[][] outputErrors = new float[BATCH][OUTPUTS];
  private final float[] units = new float[HIDDEN];
  private final float[] outputs = new float[OUTPUTS];
  private final float[] estimates = new float[Bins.COUNT];
  private int trainedBins = 1;
  private int gathered;

  Network(SplittableRandom random) {
    first = new Layer(Inputs.COUNT, HIDDEN, 1 / (float) Math.sqrt(Inputs.COUNT), random);
    second = new Layer(HIDDEN, OUTPUTS, 0, random);
    for (int b = 0; b < BATCH; b++) {
      inputs[b][Inputs.COUNT] = 1;
      hidden[b][HIDDEN] = 1;
    }
  }

  /** Starts to train each bin that a history of this many requests reaches well into. */
  void reach(long requests) {
    while (trainedBins < Bins.COUNT && requests >= Bins.start(trainedBins) * 5 / 4) {
      trainedBins++;
    }
  }

  /** Works out the hazards of all bins from scaled inputs. */
  void predict(float[] row, float[] hazards) {
    first.predict(row, units);
    rectify(units);
    second.predict(units, outputs);
    toHazards(hazards);
    for (int bin = trainedBins; bin < Bins.COUNT; bin++) {
      hazards[bin] = hazards[bin - 1] * EXTRAPOLATED_GROWTH;
    }
  }

  /** Learns from an object that has come back after a wait, or is still away after it. */
  void learn(float[] row, long waited, boolean cameBack) {
    float[] active = hidden[gathered];
    System.arraycopy(row, 0, inputs[gathered], 0, Inputs.COUNT);
    first.forward(row, active);
    rectify(active);
    second.forward(active, outputs);
    toHazards(estimates);
    float[] errors = outputErrors[gathered];
    findErrors(waited, cameBack, errors);
    for (int unit = 0; unit < HIDDEN; unit++) {
      hiddenErrors[gathered][unit] = active[unit] > 0 ? second.backward(unit, errors) : 0;
    }
    if (++gathered == BATCH) {
      gathered = 0;
      first.learn(inputs, hiddenErrors);
      second.learn(hidden, outputErrors);
      second.smooth(trainedBins);
    }
  }

  /**
   * The slope of the negative log-likelihood: in each bin, the returns expected less those seen.
   */
  private void findErrors(long waited, boolean cameBack, float[] errors) {
    Arrays.fill(errors, 0);
    float carried = 0;
    for (int bin = trainedBins - 1; bin >= 0; bin--) {
      long inside = waited - Bins.start(bin);
      if (inside > 0) {
        long width = Bins.width(bin);
        float error =
            cameBack && inside <= width
                ? estimates[bin] * (inside - 0.5f) / width - 1
                : estimates[bin] * Math.min(inside, width) / width;
        carried = error + CARRIED * carried;
        errors[bin] = carried;
        errors[SHARED] += error;
      }
    }
    errors[0] /= 1 - CARRIED;
  }

  private void toHazards(float[] hazards) {
    float shared = UNTRAINED_LOG_HAZARD + outputs[SHARED];
    // As if all bins before the first were like it, so that equal outputs give equal hazards.
    float own = outputs[0] / (1 - CARRIED);
    for (int bin = 0; bin < trainedBins; bin++) {
      own = outputs[bin] + CARRIED * own;
      float log = shared + own;
      hazards[bin] = Base2.power(log > HIGHEST_LOG_HAZARD ? HIGHEST_LOG_HAZARD : log);
    }
  }

  private static void rectify(float[] values) {
    for (int unit = 0; unit < HIDDEN; unit++) {
      values[unit] = 0.5f * (values[unit] + Math.abs(values[unit]));
    }
  }
}
