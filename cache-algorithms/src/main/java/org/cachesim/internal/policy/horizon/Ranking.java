package org.cachesim.internal.policy.horizon;

import org.cachesim.internal.model.forecast.Bins;
import org.cachesim.internal.model.forecast.Rates;
import org.cachesim.internal.model.forecast.numeric.Base2;

/**
 * The residents by their level of worth: the lowest first and, within a level, the longest there.
 *
 * <p>Worth changes whenever an age enters another bin, but only the lowest ranks are ever asked
 * for. So a resident that is far above them is parked in a rank a little above them, with an alarm
 * for when its worth will fall below that. If a search reaches its rank before, it is ranked anew
 * then.
 */
final class Ranking {
  /** A worth that stays within this many levels counts as unchanged. */
  static final int TOLERANCE = 3;

  /** Levels from 2^-96 to 2^32 are told apart. */
  static final int RANKS = 128 * Base2.LEVELS_PER_DOUBLING;

  private static final int LOWEST = -96 * Base2.LEVELS_PER_DOUBLING;

  /** A rate of one hit for each request, which none passes. */
  private static final int HIGHEST_RATE = 0;

  /** A resident is parked at least this many ranks above the searches. */
  private static final int CLEARANCE = 6;

  /** And at most this many below its worth, since a cache that is filling has had no search yet. */
  private static final int DEEPEST = 96;

  /** The searches over which a high one is forgotten. */
  private static final int SEARCHES = 1_024;

  /**
   * A record's standing is its rank, this flag, the last bin that its alarm waits for, and the
   * level of its saving.
   */
  private static final int PARKED = RANKS;

  private static final int BIN_SHIFT = Integer.numberOfTrailingZeros(PARKED) + 1;
  private static final int BINS = Long.SIZE;
  private static final int SAVING_SHIFT = BIN_SHIFT + Integer.numberOfTrailingZeros(BINS);

  private final Records records;
  private final Queues queues;
  private final Alarms alarms;
  private final long[] bytes = new long[RANKS];

  /** No rank below this one has a member. */
  private int floor = RANKS - 1;

  /** The rank that searches have come up to of late. */
  private float reach;

  Ranking(Records records) {
    this.records = records;
    queues = new Queues(RANKS, records, Records.RANK_LINKS);
    alarms = new Alarms(records, this::rankAnew);
  }

  /** Lets the members age, up to this request. */
  void advanceTo(long index) {
    alarms.advanceTo(index);
  }

  /** Takes in a record with its forecast and size, at the age of 0. */
  void add(int record, int savingLevel) {
    records.putLong(record + Records.SINCE, alarms.now());
    enter(record, standing(record, savingLevel, 0));
  }

  /** Starts a member's age at 0 again, with a new forecast. */
  void renew(int member, int savingLevel) {
    int standing = records.fields[member + Records.STANDING];
    int below = LOWEST + (standing & (RANKS - 1)) - savingLevel;
    int last = (standing >> BIN_SHIFT) & (BINS - 1);
    if ((standing & PARKED) != 0
        && Rates.firstBinOutside(records.fields, member + Records.FORECAST, 0, below, HIGHEST_RATE)
            > last) {
      // Its rank is still low enough until its alarm, so its neighbours need not be touched.
      records.putLong(member + Records.SINCE, alarms.now());
      records.fields[member + Records.STANDING] =
          savingLevel << SAVING_SHIFT | (standing & ((1 << SAVING_SHIFT) - 1));
    } else {
      remove(member);
      add(member, savingLevel);
    }
  }

  void remove(int member) {
    alarms.cancel(member);
    leave(member);
  }

  /** The first member. There must be one. */
  int lowest() {
    do {
      unpark(lowestRank());
    } while (bytes[floor] == 0);
    return queues.first(floor);
  }

  /** Whether the members of this level and below take up at least so many bytes. */
  boolean holdsUpTo(int level, long wanted) {
    long found = 0;
    int last = rank(level);
    for (int rank = lowestRank(); rank <= last && found < wanted; rank++) {
      if (bytes[rank] > 0) {
        unpark(rank);
        found += bytes[rank];
      }
    }
    return found >= wanted;
  }

  private int lowestRank() {
    while (floor < RANKS - 1 && bytes[floor] == 0) {
      floor++;
    }
    return floor;
  }

  /** Leaves in a rank only those that belong there now. The parked ones are at its front. */
  private void unpark(int rank) {
    reach = rank > reach ? rank : reach + (rank - reach) / SEARCHES;
    for (int member; (member = queues.first(rank)) != Queues.NONE; ) {
      if ((records.fields[member + Records.STANDING] & PARKED) == 0) {
        return;
      }
      alarms.cancel(member);
      rankAnew(member);
    }
  }

  private void rankAnew(int member) {
    int before = records.fields[member + Records.STANDING];
    long age = alarms.now() - records.getLong(member + Records.SINCE);
    int standing = standing(member, before >> SAVING_SHIFT, age);
    if (((standing ^ before) & (PARKED | (RANKS - 1))) == 0) {
      records.fields[member + Records.STANDING] = standing;
    } else {
      leave(member);
      enter(member, standing);
    }
  }

  /** Works out where a record is to stand, and sets its alarm for when that no longer holds. */
  private int standing(int record, int savingLevel, long age) {
    int[] fields = records.fields;
    int forecast = record + Records.FORECAST;
    int bin = Bins.of(age);
    int rate = Rates.level(fields, forecast, bin);
    int present = rank(savingLevel + rate);
    // The higher it is, the more room it leaves for the searches to rise.
    int room = CLEARANCE + Math.max(0, present - (int) reach) / 8;
    int parking = Math.max((int) reach + room, present - DEEPEST);
    boolean parked = parking < present - TOLERANCE;
    int least = parked ? rate - (present - parking) : rate - TOLERANCE;
    int most = parked ? HIGHEST_RATE : rate + TOLERANCE;
    int last = Math.max(bin, Rates.firstBinOutside(fields, forecast, bin, least, most) - 1);
    alarms.set(record, Bins.end(last) - age);
    return savingLevel << SAVING_SHIFT | last << BIN_SHIFT | (parked ? PARKED | parking : present);
  }

  private void enter(int record, int standing) {
    int rank = standing & (RANKS - 1);
    records.fields[record + Records.STANDING] = standing;
    if ((standing & PARKED) == 0) {
      queues.add(rank, record);
    } else {
      queues.addFirst(rank, record);
    }
    bytes[rank] += records.getLong(record + Records.SIZE);
    floor = Math.min(floor, rank);
  }

  private void leave(int member) {
    queues.remove(member);
    bytes[records.fields[member + Records.STANDING] & (RANKS - 1)] -=
        records.getLong(member + Records.SIZE);
  }

  private static int rank(int level) {
    return Math.max(0, Math.min(RANKS - 1, level - LOWEST));
  }
}
