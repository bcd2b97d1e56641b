package org.cachesim.internal.trace;

import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;

/** Collects the purges of one cache. */
public final class PurgeList {
  private final Scratch scratch;
  private final Column pairs;
  private long room = 1;
  private long count;

  public PurgeList(Scratch scratch) {
    this.scratch = scratch;
    pairs = scratch.column(2 * room, Long.BYTES);
  }

  public void add(long beforeRequest, int object) {
    if (count == room) {
      room *= 2;
      scratch.lengthen(pairs, 2 * room, Long.BYTES);
    }
    pairs.putLong(2 * count, beforeRequest);
    pairs.putLong(2 * count++ + 1, object);
  }

  public Purges soFar() {
    return new Purges(count, pairs);
  }
}
