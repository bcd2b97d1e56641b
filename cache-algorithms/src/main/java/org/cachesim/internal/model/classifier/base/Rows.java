package org.cachesim.internal.model.classifier.base;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Rows of features scaled to [0, 1], each with its label. */
public final class Rows {
  private final float[][] values;
  private final boolean[] labels;

  /** Takes over its arguments, which must not change afterwards. */
  public Rows(float[][] values, boolean[] labels) {
    this.values = values;
    this.labels = labels;
  }

  public int size() {
    return values.length;
  }

  /** The number of features. There must be a row. */
  public int width() {
    return values[0].length;
  }

  /** A row itself, not a copy. */
  public float[] row(int index) {
    return values[index];
  }

  public boolean label(int index) {
    return labels[index];
  }

  public int positives() {
    return (int) IntStream.range(0, size()).filter(this::label).count();
  }

  public boolean hasBothClasses() {
    int positives = positives();
    return positives > 0 && positives < size();
  }

  /** The rows whose indices pass a test, in their order. */
  public Rows where(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    Rows rows = new Rows(new float[kept.length][], new boolean[kept.length]);
    for (int i = 0; i < kept.length; i++) {
      rows.values[i] = values[kept[i]];
      rows.labels[i] = labels[kept[i]];
    }
    return rows;
  }

  /** The rows' indices by rising value of one feature. */
  public int[] orderBy(int feature) {
    // Floats that are not negative sort as their bits do.
    return IntStream.range(0, size())
        .mapToLong(i -> (long) Float.floatToRawIntBits(values[i][feature]) << Integer.SIZE | i)
        .sorted()
        .mapToInt(entry -> (int) entry)
        .toArray();
  }
}
