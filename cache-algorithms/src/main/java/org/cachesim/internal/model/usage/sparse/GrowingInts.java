package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/** An array without end, all 0 at first. */
public final class GrowingInts {
  private int[] values = new int[0];

  public int get(int index) {
    return index < values.length ? values[index] : 0;
  }

  public void set(int index, int value) {
    if (index >= values.length) {
      values = Arrays.copyOf(values, Math.addExact(index, index / 2 + 16));
    }
    values[index] = value;
  }

  public void add(int index, int amount) {
    set(index, get(index) + amount);
  }
}
