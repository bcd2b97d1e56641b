package org.cachesim.internal.trace.draft;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.thread.Journal;
import org.cachesim.internal.support.thread.Progress;
import org.cachesim.internal.support.thread.Workers;
import org.cachesim.internal.trace.Field;

/**
 * Sorts a draft's rows by time, stably and in a fixed amount of heap: runs are sorted where they
 * lie, then merged into new columns.
 */
public final class TimeSort {
  public static final int RUN_ROWS = 1 << 19;

  /** Each takes 24 bytes a row of a run. */
  private static final int MOST_THREADS = 4;

  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final int MERGED_AT_ONCE = 1 << 12;

  private final Draft draft;
  private final int runRows;
  private final int runs;
  private final Map<Field, Column> columns = new EnumMap<>(Field.class);
  private final Column times;
  private final Progress progress;

  private TimeSort(Draft draft, int runRows, Journal journal) {
    this.draft = draft;
    this.runRows = runRows;
    runs = Math.toIntExact((draft.rows() + runRows - 1) / runRows);
    draft.files().keySet().forEach(field -> columns.put(field, draft.edit(field)));
    times = Objects.requireNonNull(columns.get(Field.TIME));
    progress = new Progress(journal, "Sorting", 2 * draft.rows());
  }

  public static void sort(Draft draft, int runRows, Workspace workspace) {
    TimeSort sort = new TimeSort(draft, runRows, workspace.journal());
    new Workers(Math.min(MOST_THREADS, workspace.workers().threads()))
        .forEach(sort.runs, sort::sortRun);
    if (sort.runs > 1) {
      sort.merge();
    }
  }

  private long start(int run) {
    return Math.min(draft.rows(), (long) run * runRows);
  }

  private void sortRun(int run) {
    long start = start(run);
    long[] values = new long[(int) (start(run + 1) - start)];
    Arrays.setAll(values, i -> times.getLong(start + i));
    int[] order = order(values);
    columns.forEach(
        (field, column) -> {
          for (int i = 0; i < values.length; i++) {
            values[i] = column.get(start + i, Draft.width(field));
          }
          for (int i = 0; i < values.length; i++) {
            column.put(start + i, Draft.width(field), values[order[i]]);
          }
        });
    progress.advance(values.length);
  }

  /** The indices of keys in stable order, by radix sort from the lowest digit. Spoils the keys. */
  private static int[] order(long[] unsorted) {
    long least = Arrays.stream(unsorted).min().orElse(0);
    long usedBits = 0;
    for (int i = 0; i < unsorted.length; i++) {
      unsorted[i] -= least;
      usedBits |= unsorted[i];
    }
    long[][] keys = {unsorted, new long[unsorted.length]};
    int[][] orders = {new int[unsorted.length], new int[unsorted.length]};
    Arrays.setAll(orders[0], i -> i);
    int from = 0;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(usedBits);
    for (int shift = Long.numberOfTrailingZeros(usedBits); shift < bits; shift += DIGIT_BITS) {
      distribute(keys[from], orders[from], keys[1 - from], orders[1 - from], shift);
      from = 1 - from;
    }
    return orders[from];
  }

  private static void distribute(
      long[] keys, int[] order, long[] toKeys, int[] toOrder, int shift) {
    int[] next = new int[DIGITS + 1];
    for (long key : keys) {
      next[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int to = next[(int) (keys[i] >>> shift) & (DIGITS - 1)]++;
      toKeys[to] = keys[i];
      toOrder[to] = order[i];
    }
  }

  private void merge() {
    RunMerge merge =
        new RunMerge(times, IntStream.rangeClosed(0, runs).mapToLong(this::start).toArray());
    Map<Field, ColumnFile> merged = new EnumMap<>(Field.class);
    try {
      columns.keySet().forEach(field -> merged.put(field, draft.write(field)));
      long[] rows = new long[MERGED_AT_ONCE];
      for (long left = draft.rows(); left > 0; left -= MERGED_AT_ONCE) {
        int count = (int) Math.min(left, MERGED_AT_ONCE);
        for (int i = 0; i < count; i++) {
          rows[i] = merge.nextRow();
        }
        merged.forEach((field, file) -> copy(field, rows, count, file));
        progress.advance(count);
      }
    } finally {
      merged.values().forEach(ColumnFile::close);
    }
  }

  private void copy(Field field, long[] rows, int count, ColumnFile to) {
    Column column = Objects.requireNonNull(columns.get(field));
    for (int i = 0; i < count; i++) {
      to.add(column.get(rows[i], Draft.width(field)), Draft.width(field));
    }
  }
}
