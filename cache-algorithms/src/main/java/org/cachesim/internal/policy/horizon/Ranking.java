package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.model.forecast.Base2;
import org.cachesim.spi.Cache;

/**
 * The residents by their level of worth: the lowest first and, within a level, the longest there.
 */
final class Ranking {
  /** Levels from 2^-96 to 2^32 are told apart. */
  private static final int LOWEST = -96 * Base2.LEVELS_PER_DOUBLING;

  private static final int RANKS = 128 * Base2.LEVELS_PER_DOUBLING;

  private final Cache cache;
  private final Queues queues;
  private final short[] ranks;
  private final long[] bytes = new long[RANKS];

  /** No rank below this one has a member. */
  private int floor = RANKS - 1;

  Ranking(Cache cache) {
    this.cache = cache;
    queues = new Queues(RANKS, cache.objects());
    ranks = new short[cache.objects()];
  }

  void add(int object, int level) {
    int rank = rank(level);
    ranks[object] = (short) rank;
    queues.add(rank, object);
    bytes[rank] += cache.sizeOf(object);
    floor = Math.min(floor, rank);
  }

  void remove(int member) {
    queues.remove(member);
    bytes[ranks[member]] -= cache.sizeOf(member);
  }

  void move(int member, int level) {
    if (rank(level) != ranks[member]) {
      remove(member);
      add(member, level);
    }
  }

  int preload(int object) {
    return ranks[object] + queues.preload(object);
  }

  /** The first member. There must be one. */
  int lowest() {
    return queues.first(lowestRank());
  }

  /** Whether the members of this level and below take up at least so many bytes. */
  boolean holdsUpTo(int level, long wanted) {
    long found = 0;
    int last = rank(level);
    for (int rank = lowestRank(); rank <= last && found < wanted; rank++) {
      found += bytes[rank];
    }
    return found >= wanted;
  }

  private int lowestRank() {
    while (floor < RANKS - 1 && bytes[floor] == 0) {
      floor++;
    }
    return floor;
  }

  private static int rank(int level) {
    return Math.max(0, Math.min(RANKS - 1, level - LOWEST));
  }
}
