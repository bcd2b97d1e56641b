package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Rows of counted items that stay in order as the counts change: the highest count first and, among
 * equals, the lowest item. It remembers which rows were touched.
 */
public final class SortedCounts {
  private static final long[] NO_ROW = {0};

  /** A row's first element is its size. */
  private long[][] rows = new long[0][];

  private final IntSet touched = new IntSet();

  public int size(int row) {
    return (int) entries(row)[0];
  }

  public int item(int row, int rank) {
    return (int) rows[row][1 + rank];
  }

  public long count(int row, int rank) {
    return Integer.MAX_VALUE - (rows[row][1 + rank] >> Integer.SIZE);
  }

  public boolean contains(int row, int item, long count) {
    return search(entries(row), pack(item, count)) >= 0;
  }

  /** Moves an item from one count to another, where 0 stands for not being in the row. */
  public void change(int row, int item, long before, long after) {
    if (before == after) {
      return;
    }
    touched.add(row);
    long[] entries = before == 0 ? withRoom(row) : rows[row];
    int from = before == 0 ? size(row) + 1 : search(entries, pack(item, before));
    int to = size(row);
    if (after > 0) {
      int found = search(entries, pack(item, after));
      int place = found < 0 ? ~found : found;
      to = place > from ? place - 1 : place;
    }
    if (to < from) {
      System.arraycopy(entries, to, entries, to + 1, from - to);
    } else {
      System.arraycopy(entries, from + 1, entries, from, to - from);
    }
    entries[to] = pack(item, after);
    entries[0] += Long.signum(after) - Long.signum(before);
  }

  /** Notes that something else that bears on a row has changed. That is nothing to an empty one. */
  public void touch(int row) {
    if (size(row) > 0) {
      touched.add(row);
    }
  }

  /** Names each row that was changed or touched since the last call. */
  public void forEachTouched(IntConsumer action) {
    for (int i = 0; i < touched.size(); i++) {
      action.accept(touched.get(i));
    }
    touched.clear();
  }

  private long[] entries(int row) {
    return row < rows.length ? rows[row] : NO_ROW;
  }

  private long[] withRoom(int row) {
    int known = rows.length;
    if (row >= known) {
      rows = Arrays.copyOf(rows, Math.addExact(row, row / 2 + 16));
      Arrays.fill(rows, known, rows.length, NO_ROW);
    }
    if (size(row) + 1 == rows[row].length) {
      rows[row] = Arrays.copyOf(rows[row], 2 * rows[row].length);
    }
    return rows[row];
  }

  private static int search(long[] entries, long entry) {
    return Arrays.binarySearch(entries, 1, 1 + (int) entries[0], entry);
  }

  private static long pack(int item, long count) {
    return ((long) (Integer.MAX_VALUE - Math.toIntExact(count)) << Integer.SIZE) | item;
  }
}
