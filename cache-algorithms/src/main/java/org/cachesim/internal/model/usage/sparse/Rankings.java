package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/**
 * For each row, a list of weighted items: the heaviest first and, among equals, the lowest. All
 * lists lie end to end, so a row is a range of entries. Immutable.
 */
public final class Rankings {
  private final int[] starts;
  private final long[] entries;

  private Rankings(int[] starts, long[] entries) {
    this.starts = starts;
    this.entries = entries;
  }

  /** So many rows, with nothing in them. */
  public static Rankings empty(int rows) {
    return new Rankings(new int[rows + 1], new long[0]);
  }

  /** The entries of all rows together. */
  public int size() {
    return entries.length;
  }

  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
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
      // Positive floats order as their bits do, so these longs sort into the order wanted.
      entries[size++] = ((long) ~Float.floatToIntBits((float) weight) << Integer.SIZE) | item;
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
      int[] starts = new int[rowCount + 1];
      for (int row = 0; row < rowCount; row++) {
        int from = row == 0 ? 0 : next[row - 1];
        int kept = Math.min(longest, next[row] - from);
        Arrays.sort(byRow, from, next[row]);
        System.arraycopy(byRow, from, byRow, starts[row], kept);
        starts[row + 1] = starts[row] + kept;
      }
      return new Rankings(starts, Arrays.copyOf(byRow, starts[rowCount]));
    }
  }
}
