package org.cachesim.internal.model.forecast;

import java.util.SplittableRandom;

/**
 * A random sample of earlier requests, each with its row and its wait so far. Which ones are kept
 * never depends on their waits, so the sample is unbiased.
 */
final class WaitSample {
  /** The most that are kept. */
  static final int CAPACITY = 1 << 17;

  /** At least one request in this many is taken in, so that old traffic is forgotten in the end. */
  private static final int SPARSEST = 64;

  private final int capacity;
  private final SplittableRandom random;
  private final float[] rows;
  private final int[] objects;
  private final long[] indices;

  /** The requests until the object came back, or 0 while it has not. */
  private final long[] waits;

  /** The example that waits for each object, plus one; 0 for none. */
  private final int[] waiting;

  private int count;

  WaitSample(int capacity, int objectCount, SplittableRandom random) {
    this.capacity = capacity;
    this.random = random;
    rows = new float[capacity * Row.SAVED];
    objects = new int[capacity];
    indices = new long[capacity];
    waits = new long[capacity];
    waiting = new int[objectCount];
  }

  /** Ends the wait for a request's object, and says whether the request became an example. */
  boolean offer(long index, int object, Row row) {
    int earlier = waiting[object] - 1;
    if (earlier >= 0) {
      waits[earlier] = index - indices[earlier];
      waiting[object] = 0;
    }
    int example;
    if (count < capacity) {
      example = count++;
    } else {
      long drawn = random.nextLong(Math.min(index + 1, (long) SPARSEST * capacity));
      if (drawn >= capacity) {
        return false;
      }
      example = (int) drawn;
      if (!cameBack(example)) {
        waiting[objects[example]] = 0;
      }
    }
    row.save(rows, example * Row.SAVED);
    objects[example] = object;
    indices[example] = index;
    waits[example] = 0;
    waiting[object] = example + 1;
    return true;
  }

  int count() {
    return count;
  }

  void copy(int example, Row into) {
    into.load(rows, example * Row.SAVED);
  }

  boolean cameBack(int example) {
    return waits[example] != 0;
  }

  /** The requests until the object came back or, if it has not, until now. */
  long waited(int example, long now) {
    return cameBack(example) ? waits[example] : now - indices[example];
  }
}
