package org.cachesim.internal.model.classifier;

import java.util.Arrays;

/** Numbers the different rows that it is shown, up to a capacity, and keeps them end to end. */
final class DistinctRows {
  private final int width;
  private final int capacity;
  private final float[] rows;

  /** Open addressing. An entry is half of a row's hash, then its number plus 1; 0 is free. */
  private final long[] table;

  private int count;

  DistinctRows(int width, int capacity) {
    this.width = width;
    this.capacity = capacity;
    rows = new float[capacity * width];
    table = new long[4 * Integer.highestOneBit(Math.max(1, capacity - 1))];
  }

  float[] rows() {
    return rows;
  }

  int count() {
    return count;
  }

  /** Forgets all rows, unless this many more are sure to fit. */
  void makeRoomFor(int more) {
    if (count + more > capacity) {
      Arrays.fill(table, 0);
      count = 0;
    }
  }

  /** The number of the row that starts at this offset, which is added if it is new. */
  int number(float[] source, int offset) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (hash + Float.floatToRawIntBits(source[offset + i])) * 0x9E3779B97F4A7C15L;
    }
    long tag = hash >>> Integer.SIZE;
    int slot = (int) (hash >>> 40) & (table.length - 1);
    for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
      int number = (int) table[slot] - 1;
      if (table[slot] >>> Integer.SIZE == tag
          && Arrays.equals(
              rows, number * width, (number + 1) * width, source, offset, offset + width)) {
        return number;
      }
    }
    table[slot] = tag << Integer.SIZE | (count + 1);
    return add(source, offset);
  }

  /** A new number for a row, which is not looked for and will not be found. */
  int add(float[] source, int offset) {
    System.arraycopy(source, offset, rows, count * width, width);
    return count++;
  }
}
