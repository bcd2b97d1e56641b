package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/**
 * For each row, a list of weighted items: the heaviest first and, among equals, the lowest. A row
 * is a range of entries, and any row that was never given one is empty. Only its {@link
 * RankingsEditor}, if it has one, changes it.
 */
public final class Rankings {
  public static final Rankings EMPTY = new Rankings(new int[0], new long[0], 0);

  /** Each row's start and end, side by side. */
  int[] bounds;

  long[] entries;
  int size;

  Rankings(int[] bounds, long[] entries, int size) {
    this.bounds = bounds;
    this.entries = entries;
    this.size = size;
  }

  /** The entries of all rows together. */
  public int size() {
    return size;
  }

  public int start(int row) {
    return row < bounds.length / 2 ? bounds[2 * row] : 0;
  }

  public int end(int row) {
    return row < bounds.length / 2 ? bounds[2 * row + 1] : 0;
  }

  public boolean isEmpty(int row) {
    return start(row) == end(row);
  }

  /** An entry's item and weight in one. */
  public long packed(int entry) {
    return entries[entry];
  }

  /** Positive floats order as their bits do, so these longs sort into the order wanted. */
  public static long pack(int item, double weight) {
    return ((long) ~Float.floatToIntBits((float) weight) << Integer.SIZE) | item;
  }

  public int item(int entry) {
    return (int) entries[entry];
  }

  public float weight(int entry) {
    return Float.intBitsToFloat(~(int) (entries[entry] >> Integer.SIZE));
  }

  /** Takes entries in any order. */
  public static final class Builder {
    private int[] rows = new int[16];
    private long[] entries = new long[16];
    private int size;

    /** Adds an entry. Nothing in it may be negative. */
    public void add(int row, int item, double weight) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        entries = Arrays.copyOf(entries, 2 * size);
      }
      rows[size] = row;
      entries[size++] = pack(item, weight);
    }

    /** The rankings of this many rows, each cut to its first {@code longest} entries. */
    public Rankings build(int rowCount, int longest) {
      int[] next = new int[rowCount + 1];
      for (int i = 0; i < size; i++) {
        next[rows[i] + 1]++;
      }
      Arrays.parallelPrefix(next, Integer::sum);
      long[] byRow = new long[size];
      for (int i = 0; i < size; i++) {
        byRow[next[rows[i]]++] = entries[i];
      }
      int[] bounds = new int[Math.multiplyExact(2, rowCount)];
      int end = 0;
      for (int row = 0; row < rowCount; row++) {
        int from = row == 0 ? 0 : next[row - 1];
        int kept = Math.min(longest, next[row] - from);
        Arrays.sort(byRow, from, next[row]);
        System.arraycopy(byRow, from, byRow, end, kept);
        bounds[2 * row] = end;
        end += kept;
        bounds[2 * row + 1] = end;
      }
      return new Rankings(bounds, Arrays.copyOf(byRow, end), end);
    }
  }
}
