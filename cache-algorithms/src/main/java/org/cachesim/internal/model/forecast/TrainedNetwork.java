package org.cachesim.internal.model.forecast;

import org.cachesim.internal.trace.Trace;

/** The network as it stands after a whole trace, with real inputs, for timing inference alone. */
public final class TrainedNetwork {
  private final Learner learner;

  public TrainedNetwork(Trace trace, long seed) {
    learner = new Learner(trace, seed);
    Inputs inputs = new Inputs(trace, new UrlTraits(trace));
    for (long index = 0; index < trace.requests(); index++) {
      learner.next(index, inputs.next(index));
    }
  }

  /** The inputs of the trace's requests, or of a sample where it is long. Shuffle them. */
  public float[][] rows() {
    WaitSample examples = learner.examples();
    float[][] rows = new float[examples.count()][Inputs.COUNT];
    for (int example = 0; example < rows.length; example++) {
      examples.copyInputs(example, rows[example]);
    }
    return rows;
  }

  /** The hazard of each bin, which the following call overwrites. It allocates nothing. */
  public float[] predict(float[] row) {
    return learner.predict(row);
  }
}
