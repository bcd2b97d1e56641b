package org.cachesim.internal.learn;

import java.util.Arrays;
import org.cachesim.internal.learn.classifier.Classifier;
import org.cachesim.internal.storage.Column;
import org.cachesim.internal.work.Workers;

/**
 * Collects rows and scores them on all workers. It remembers a bounded number of rows from batch to
 * batch, and scores none of those twice.
 */
final class Batch {
  private static final int MOST_ROWS = 1 << 16;
  private static final int BATCHES_REMEMBERED = 2;
  private static final int ROWS_A_JOB = 512;

  private final Fitted fitted;
  private final int width;
  private final float[] row;

  /** For each row of the batch, its number among the distinct rows. */
  private final int[] numbers;

  private final float[] distinctRows;
  private final float[] distinctScores;

  /** An open-addressed table of the distinct rows' numbers plus 1. */
  private final int[] table;

  private int size;
  private int distinct;
  private int scored;

  Batch(Fitted fitted, long rowsToCome) {
    this.fitted = fitted;
    width = fitted.scaling().width();
    row = new float[width];
    numbers = new int[(int) Math.min(MOST_ROWS, rowsToCome)];
    distinctScores = new float[BATCHES_REMEMBERED * numbers.length];
    distinctRows = new float[distinctScores.length * width];
    table = new int[4 * Integer.highestOneBit(distinctScores.length)];
  }

  boolean isFull() {
    return size == numbers.length;
  }

  void add(double[] unscaled) {
    fitted.scaling().apply(unscaled, row);
    int slot = hash() & (table.length - 1);
    while (table[slot] != 0 && !isRow(table[slot] - 1)) {
      slot = (slot + 1) & (table.length - 1);
    }
    if (table[slot] == 0) {
      System.arraycopy(row, 0, distinctRows, distinct * width, width);
      table[slot] = ++distinct;
    }
    numbers[size++] = table[slot] - 1;
  }

  /** Writes the rows' scores from this index on, and starts the next batch. */
  void drainTo(Column scores, long first, Workers workers) {
    workers.forEach((distinct - scored + ROWS_A_JOB - 1) / ROWS_A_JOB, this::score);
    for (int i = 0; i < size; i++) {
      scores.putFloat(first + i, distinctScores[numbers[i]]);
    }
    size = 0;
    if (distinct + numbers.length > distinctScores.length) {
      Arrays.fill(table, 0);
      distinct = 0;
    }
    scored = distinct;
  }

  private void score(int job) {
    Classifier classifier = fitted.model().classifier();
    float[] copy = new float[width];
    int from = scored + job * ROWS_A_JOB;
    for (int i = from; i < Math.min(distinct, from + ROWS_A_JOB); i++) {
      System.arraycopy(distinctRows, i * width, copy, 0, width);
      distinctScores[i] = classifier.score(copy);
    }
  }

  private int hash() {
    long hash = 0;
    for (float value : row) {
      hash = (hash + Float.floatToRawIntBits(value)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 40);
  }

  private boolean isRow(int number) {
    for (int i = 0; i < width; i++) {
      if (distinctRows[number * width + i] != row[i]) {
        return false;
      }
    }
    return true;
  }
}
