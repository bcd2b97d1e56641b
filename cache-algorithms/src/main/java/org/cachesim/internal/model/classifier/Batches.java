package org.cachesim.internal.model.classifier;

import org.cachesim.internal.model.classifier.feature.History;
import org.cachesim.internal.model.classifier.feature.Scaling;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;

/**
 * Scores the requests of one model's turn. One worker reads the next batch while the others score
 * this one, and a row that has come before, among the last several thousand, is not scored again.
 */
final class Batches {
  private static final int MOST_ROWS = 1 << 15;

  /** No power of two, since columns that lie 4 KB apart crowd each other in the CPU's cache. */
  private static final int ROWS_A_JOB = 1_920;

  private static final int LOOK_AHEAD = 1 << 8;

  /** Where under a tenth of the rows repeat, only one batch in so many is searched for repeats. */
  private static final int SEARCH_EVERY = 16;

  private final History history;
  private final TrainedClassifier.Stage stage;
  private final int width;
  private final float[] rows;
  private final int[] numbers;
  private final DistinctRows distinct;
  private final float[] distinctScores;
  private int batchesUnsearched;

  /** The history must have seen all the requests before the stage. */
  Batches(History history, TrainedClassifier.Stage stage) {
    this.history = history;
    this.stage = stage;
    width = stage.fitted().scaling().width();
    numbers = new int[(int) Math.min(MOST_ROWS, stage.end() - stage.start())];
    rows = new float[numbers.length * width];
    distinctScores = new float[2 * numbers.length];
    distinct = new DistinctRows(width, distinctScores.length);
  }

  void scoreInto(Column scores, Workers workers, Progress progress) {
    read(stage.start());
    for (long first = stage.start(); first < stage.end(); first += numbers.length) {
      int size = sizeFrom(first);
      distinct.makeRoomFor(size);
      int known = distinct.count();
      number(size);
      long next = first + size;
      workers.forEach(
          1 + (distinct.count() - known + ROWS_A_JOB - 1) / ROWS_A_JOB,
          job -> {
            if (job == 0) {
              read(next);
            } else {
              score(known + (job - 1) * ROWS_A_JOB);
            }
          });
      for (int i = 0; i < size; i++) {
        scores.putFloat(first + i, distinctScores[numbers[i]]);
      }
      progress.advance(size);
    }
  }

  private void number(int size) {
    int known = distinct.count();
    boolean searches = batchesUnsearched == 0;
    for (int i = 0; i < size; i++) {
      numbers[i] = searches ? distinct.number(rows, i * width) : distinct.add(rows, i * width);
    }
    if (!searches || distinct.count() - known > size - size / 10) {
      batchesUnsearched = (batchesUnsearched + 1) % SEARCH_EVERY;
    }
  }

  private void read(long first) {
    Scaling scaling = stage.fitted().scaling();
    int size = sizeFrom(first);
    for (int i = 0; i < size; i++) {
      if (i % LOOK_AHEAD == 0) {
        history.warm(first + i, Math.min(LOOK_AHEAD, size - i));
      }
      scaling.apply(history.advance(first + i), rows, i * width);
    }
  }

  private void score(int from) {
    int to = Math.min(distinct.count(), from + ROWS_A_JOB);
    stage.fitted().model().scoreAll(distinct.rows(), width, from, to, distinctScores);
  }

  private int sizeFrom(long first) {
    return (int) Math.min(numbers.length, stage.end() - first);
  }
}
