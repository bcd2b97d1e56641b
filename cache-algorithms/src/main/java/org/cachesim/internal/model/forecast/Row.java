package org.cachesim.internal.model.forecast;

import org.cachesim.internal.model.forecast.numeric.Base2;

/** One request on its way to a forecast: each stage fills in its part. It is used over and over. */
final class Row {
  /** The floats that {@link #save} writes. */
  static final int SAVED = Inputs.COUNT + Bins.COUNT + 3;

  final float[] inputs = new float[Inputs.COUNT];

  /** The object's requests, as far as they are remembered, with this one. */
  float count;

  /** The bin of its last wait, or {@link Bins#COUNT} if it has had none. */
  int lastBin;

  /** One over the number of all requests so far. */
  float perRequest;

  final float[] hazards = new float[Bins.COUNT];

  /** What {@link Caution}'s rules count for. */
  float steadyWeight;

  float asBeforeWeight;

  private int length;

  void clear() {
    length = 0;
  }

  void add(float value) {
    inputs[length++] = value;
  }

  void addLog(float positive) {
    add(Base2.log(positive));
  }

  void addFlag(boolean flag) {
    add(flag ? 1 : 0);
  }

  /** Writes out all that can be learnt from. */
  void save(float[] to, int at) {
    System.arraycopy(inputs, 0, to, at, Inputs.COUNT);
    System.arraycopy(hazards, 0, to, at + Inputs.COUNT, Bins.COUNT);
    to[at + SAVED - 3] = count;
    to[at + SAVED - 2] = (float) lastBin;
    to[at + SAVED - 1] = perRequest;
  }

  void load(float[] from, int at) {
    System.arraycopy(from, at, inputs, 0, Inputs.COUNT);
    System.arraycopy(from, at + Inputs.COUNT, hazards, 0, Bins.COUNT);
    count = from[at + SAVED - 3];
    lastBin = (int) from[at + SAVED - 2];
    perRequest = from[at + SAVED - 1];
  }
}
