package org.cachesim.internal.model.usage.topic;

import java.util.Arrays;
import java.util.Random;
import org.cachesim.internal.model.usage.visit.Forecast;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.support.text.Human;

/** A dense table of numbers with a row for each user or page, and a column for each topic. */
final class TopicTable {
  /** Anything smaller is dropped before it reaches the range in which arithmetic is slow. */
  private static final double NEGLIGIBLE = 1e-100;

  private final int rows;
  private final int topics;
  private final double[] values;

  TopicTable(int rows, int topics) {
    this.rows = rows;
    this.topics = topics;
    values = new double[cells(rows, topics)];
  }

  /** The length of an array with so many rows, if there can be one. */
  static int cells(int rows, int topics) {
    if ((long) rows * topics >= Integer.MAX_VALUE) {
      throw new BadInputException(
          Human.count(topics, "topic")
              + " are too many for "
              + Human.count(rows)
              + " users or pages. Lower topics, or learn from less of the log.");
    }
    return rows * topics;
  }

  int rows() {
    return rows;
  }

  int topics() {
    return topics;
  }

  double get(int row, int topic) {
    return values[row * topics + topic];
  }

  void add(int row, int topic, double amount) {
    values[row * topics + topic] += amount;
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  void clearRow(int row) {
    Arrays.fill(values, row * topics, (row + 1) * topics, 0);
  }

  void randomise(Random random) {
    Arrays.setAll(values, i -> 1 - random.nextDouble());
  }

  /** Brings a row into the processor's cache. The result only keeps the reads alive. */
  long preload(int row) {
    return preload(values, row, topics);
  }

  /** The same for any array of such rows. */
  static long preload(double[] values, int row, int topics) {
    int first = row * topics;
    return Double.doubleToRawLongBits(values[first])
        + Double.doubleToRawLongBits(values[first + topics / 3])
        + Double.doubleToRawLongBits(values[first + 2 * topics / 3])
        + Double.doubleToRawLongBits(values[first + topics - 1]);
  }

  double dot(int row, TopicTable other, int otherRow) {
    double sum = 0;
    for (int topic = 0; topic < topics; topic++) {
      sum += get(row, topic) * other.get(otherRow, topic);
    }
    return sum;
  }

  void addRow(int row, double factor, TopicTable other, int otherRow) {
    for (int topic = 0; topic < topics; topic++) {
      add(row, topic, factor * other.get(otherRow, topic));
    }
  }

  /** Multiplies each number by that in the same place of another table. */
  void multiply(TopicTable other) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= other.values[i];
    }
  }

  void multiplyRow(int row, TopicTable other) {
    for (int i = row * topics; i < (row + 1) * topics; i++) {
      values[i] *= other.values[i];
    }
  }

  /** The first topic with a row's largest number, or {@link Forecast#NOTHING} if all are 0. */
  int likeliest(int row) {
    int best = 0;
    for (int topic = 1; topic < topics; topic++) {
      if (get(row, topic) > get(row, best)) {
        best = topic;
      }
    }
    return get(row, best) > 0 ? best : Forecast.NOTHING;
  }

  /** Scales each row to a sum of 1, unless it is all 0. */
  void normaliseRows() {
    for (int row = 0; row < rows; row++) {
      normaliseRow(row);
    }
  }

  void normaliseRow(int row) {
    int start = row * topics;
    double sum = 0;
    for (int i = start; i < start + topics; i++) {
      sum += values[i];
    }
    for (int i = start; i < start + topics; i++) {
      values[i] = share(values[i], sum);
    }
  }

  /** Scales each column to a sum of 1, unless it is all 0. */
  void normaliseColumns() {
    TopicTable sums = columnSums();
    for (int row = 0; row < rows; row++) {
      divideRow(row, sums);
    }
  }

  /** Divides a row by the only row of another table. */
  void divideRow(int row, TopicTable sums) {
    for (int topic = 0; topic < topics; topic++) {
      values[row * topics + topic] = share(values[row * topics + topic], sums.values[topic]);
    }
  }

  /** A table of one row. */
  TopicTable columnSums() {
    TopicTable sums = new TopicTable(1, topics);
    for (int row = 0; row < rows; row++) {
      sums.addRow(0, 1, this, row);
    }
    return sums;
  }

  private static double share(double part, double whole) {
    return part > NEGLIGIBLE * whole ? part / whole : 0;
  }
}
