package org.cachesim.internal.policy.horizon;

import java.util.Arrays;
import org.cachesim.internal.model.forecast.Forecasts;

/**
 * All that is kept of each resident, in a record that fills one line of the processor's cache. So
 * ranking it anew waits for memory only once. A record is named by its place in {@link #fields}.
 */
final class Records {
  /** The earlier and the later neighbour in a queue of the {@link Ranking}. */
  static final int RANK_LINKS = 0;

  /** Those in a queue of the {@link Alarms}. */
  static final int ALARM_LINKS = 2;

  /** The index of its last request, in two fields. */
  static final int SINCE = 4;

  /** Its size, in two fields. */
  static final int SIZE = 6;

  static final int OBJECT = 8;

  /** Where it stands in the {@link Ranking}. */
  static final int STANDING = 9;

  static final int FORECAST = 10;
  static final int LENGTH = FORECAST + Forecasts.LENGTH;

  /**
   * A large array's header is 16 bytes into a line, so this many fields are left before the next.
   */
  private static final int PADDING = 12;

  /** The records that come first and hold no resident: each closes the rings of {@link Queues}. */
  private static final int ENDS = Ranking.RANKS;

  private static final int FIRST = PADDING + ENDS * LENGTH;
  private static final int NONE = 0;

  /** It is replaced as it grows, up to the most residents there ever are. */
  int[] fields = new int[FIRST];

  private final int[] recordOf;
  private int unused = FIRST;

  /** The last record to be freed, which holds the one before it in place of its object. */
  private int freed = NONE;

  Records(int objects) {
    recordOf = new int[objects];
  }

  /** The record that closes a queue's ring. */
  static int end(int queue) {
    return PADDING + queue * LENGTH;
  }

  static boolean isEnd(int record) {
    return record < FIRST;
  }

  int of(int resident) {
    return recordOf[resident];
  }

  /** Gives a newcomer a record, of which only the object is filled in. */
  int open(int object) {
    int record = freed;
    if (record == NONE) {
      record = append();
    } else {
      freed = fields[record + OBJECT];
    }
    fields[record + OBJECT] = object;
    recordOf[object] = record;
    return record;
  }

  void close(int record) {
    fields[record + OBJECT] = freed;
    freed = record;
  }

  long getLong(int at) {
    return (long) fields[at + 1] << Integer.SIZE | Integer.toUnsignedLong(fields[at]);
  }

  void putLong(int at, long value) {
    fields[at] = (int) value;
    fields[at + 1] = (int) (value >> Integer.SIZE);
  }

  private int append() {
    if (unused == fields.length) {
      long wanted = Math.min(recordOf.length, ENDS + 2L * (unused - FIRST) / LENGTH);
      fields = Arrays.copyOf(fields, Math.toIntExact(FIRST + wanted * LENGTH));
    }
    unused += LENGTH;
    return unused - LENGTH;
  }
}
