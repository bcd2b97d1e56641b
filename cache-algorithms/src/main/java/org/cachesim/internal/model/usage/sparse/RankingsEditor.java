package org.cachesim.internal.model.usage.sparse;

import java.util.Arrays;

/** Owns {@link Rankings} that start empty, and replaces their rows in place. For one thread. */
public final class RankingsEditor {
  /** Keeps something in step with the rows. */
  public interface Watcher {
    Watcher NONE = (rankings, row, sign) -> {};

    /** Hears of a row that changes: with the sign -1 just before, and with 1 just after. */
    void count(Rankings rankings, int row, int sign);
  }

  private final Rankings rankings = new Rankings(new int[0], new long[16], 0);
  private final Watcher watcher;
  private long[] draft = new long[16];
  private int drafted;

  /** Where the free entries begin. Replaced rows leave gaps before it. */
  private int used;

  public RankingsEditor(Watcher watcher) {
    this.watcher = watcher;
  }

  public Rankings rankings() {
    return rankings;
  }

  /** Adds the next entry to the draft of a row. */
  public void add(int item, double weight) {
    addPacked(Rankings.pack(item, weight));
  }

  public void addPacked(long entry) {
    if (drafted == draft.length) {
      draft = Arrays.copyOf(draft, 2 * drafted);
    }
    draft[drafted++] = entry;
  }

  /** Makes the draft a row's entries, and begins a new draft. */
  public void replace(int row) {
    int length = drafted;
    drafted = 0;
    int start = rankings.start(row);
    int before = rankings.end(row) - start;
    if (Arrays.equals(draft, 0, length, rankings.entries, start, start + before)) {
      return;
    }
    watcher.count(rankings, row, -1);
    if (length > before) {
      makeRoom(row, length);
      start = used;
      used += length;
    }
    System.arraycopy(draft, 0, rankings.entries, start, length);
    rankings.bounds[2 * row] = start;
    rankings.bounds[2 * row + 1] = start + length;
    rankings.size += length - before;
    watcher.count(rankings, row, 1);
  }

  private void makeRoom(int newRow, int length) {
    if (newRow >= rankings.bounds.length / 2) {
      rankings.bounds = Arrays.copyOf(rankings.bounds, Math.multiplyExact(4, newRow + 1));
    }
    if (length <= rankings.entries.length - used) {
      return;
    }
    // Enough room is left free to pay for the next walk over all the rows.
    int[] bounds = rankings.bounds;
    long[] packed = new long[Math.toIntExact(2L * (rankings.size + length) + bounds.length / 8)];
    used = 0;
    for (int at = 0; at < bounds.length; at += 2) {
      int count = bounds[at + 1] - bounds[at];
      System.arraycopy(rankings.entries, bounds[at], packed, used, count);
      bounds[at] = used;
      used += count;
      bounds[at + 1] = used;
    }
    rankings.entries = packed;
  }
}
