package org.cachesim.internal.policy.modern;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.cachesim.spi.Cache;

/**
 * The resident objects in rows without gaps, for policies that rank a random sample of them. A
 * row's numbers lie side by side. Removing an object moves another into its row.
 */
final class ResidentTable {
  private static final int SAMPLE = 64;

  private final int fields;
  private final SplittableRandom random;
  private final int[] rows;
  private final int[] sample = new int[SAMPLE];
  private int[] objects = new int[SAMPLE];
  private double[] values;
  private int count;

  ResidentTable(Cache cache, int fields) {
    this.fields = fields;
    random = new SplittableRandom(cache.seed());
    rows = new int[cache.objects()];
    values = new double[fields * SAMPLE];
  }

  int count() {
    return count;
  }

  /** Gives an object a row, all of whose fields are yet to be set. */
  int add(int object) {
    if (count == objects.length) {
      objects = Arrays.copyOf(objects, 2 * count);
      values = Arrays.copyOf(values, Math.multiplyExact(2, values.length));
    }
    objects[count] = object;
    rows[object] = count;
    return count++;
  }

  void remove(int object) {
    int row = rows[object];
    objects[row] = objects[--count];
    rows[objects[row]] = row;
    System.arraycopy(values, fields * count, values, fields * row, fields);
  }

  int rowOf(int object) {
    return rows[object];
  }

  double get(int row, int field) {
    return values[fields * row + field];
  }

  void set(int row, int field, double value) {
    values[fields * row + field] = value;
  }

  /** The object whose row ranks lowest of 64 random ones, or of all if there are no more. */
  int lowestOfSample(IntToDoubleFunction rank) {
    int drawn = Math.min(SAMPLE, count);
    for (int i = 0; i < drawn; i++) {
      sample[i] = count == drawn ? i : (int) (((random.nextLong() >>> 32) * count) >>> 32);
    }
    int lowest = sample[0];
    double lowestRank = Double.POSITIVE_INFINITY;
    for (int i = 0; i < drawn; i++) {
      double candidate = rank.applyAsDouble(sample[i]);
      if (candidate < lowestRank) {
        lowestRank = candidate;
        lowest = sample[i];
      }
    }
    return objects[lowest];
  }
}
