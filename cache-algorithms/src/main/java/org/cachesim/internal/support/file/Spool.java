package org.cachesim.internal.support.file;

import org.jspecify.annotations.Nullable;

/** Longs outside the heap, without end and all 0 at first. It takes room as it is written. */
public final class Spool {
  private static final int FIRST_SHIFT = 10;

  private final Scratch scratch;

  /** Each is twice as long as the one before, so nothing is ever copied. */
  private final @Nullable Column[] reels = new Column[Long.SIZE];

  /** One more than the highest index written. */
  private long length;

  public Spool(Scratch scratch) {
    this.scratch = scratch;
  }

  public long get(long index) {
    long place = index + (1L << FIRST_SHIFT);
    Column reel = reels[Long.numberOfLeadingZeros(place)];
    return reel == null ? 0 : reel.getLong(place - Long.highestOneBit(place));
  }

  public void put(long index, long value) {
    long place = index + (1L << FIRST_SHIFT);
    Column reel = reels[Long.numberOfLeadingZeros(place)];
    if (reel == null) {
      reel = scratch.column(Long.highestOneBit(place), Long.BYTES);
      reels[Long.numberOfLeadingZeros(place)] = reel;
    }
    reel.putLong(place - Long.highestOneBit(place), value);
    length = Math.max(length, index + 1);
  }

  /** Writes at the end, and gives the index. */
  public long append(long value) {
    put(length, value);
    return length - 1;
  }
}
