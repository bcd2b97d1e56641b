package org.cachesim.internal.model.forecast;

import org.cachesim.internal.trace.Trace;

/** The network as it stands after a whole trace, with real inputs, for timing inference alone. */
public final class TrainedNetwork {
  private final Learner learner;
  private final float[] hazards = new float[Bins.COUNT];

  public TrainedNetwork(Trace trace, long seed) {
    learner = new Learner(trace, seed);
    Inputs inputs = new Inputs(trace, new UrlTraits(trace), Forecasts.WHOLE_HISTORY);
    Row row = new Row();
    for (long index = 0; index < trace.requests(); index++) {
      inputs.next(index, row);
      learner.next(index, row);
    }
  }

  /** The inputs of the trace's requests, or of a sample where it is long. Shuffle them. */
  public float[][] rows() {
    WaitSample examples = learner.examples();
    float[][] rows = new float[examples.count()][];
    Row row = new Row();
    for (int example = 0; example < rows.length; example++) {
      examples.copy(example, row);
      rows[example] = row.inputs.clone();
    }
    return rows;
  }

  /** The hazard of each bin, which the following call overwrites. It allocates nothing. */
  public float[] predict(float[] row) {
    learner.predict(row, hazards);
    return hazards;
  }
}
