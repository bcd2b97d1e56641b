package org.cachesim.internal.model.forecast;

/** The inputs for one request, while they are being gathered. */
final class Row {
  private final float[] values;
  private int length;

  Row(int inputs) {
    values = new float[inputs];
  }

  void add(float value) {
    values[length++] = value;
  }

  void addLog(float positive) {
    add(Base2.log(positive));
  }

  void addFlag(boolean flag) {
    add(flag ? 1 : 0);
  }

  /** The inputs, which the next row overwrites. */
  float[] finish() {
    length = 0;
    return values;
  }
}
