package org.cachesim.internal.trace.compile;

import java.util.Arrays;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.draft.ColumnFile;
import org.cachesim.internal.trace.draft.Draft;

/** Works out what a logged hit would have taken as a miss: as long as its object's last miss. */
final class FetchTimes {
  private FetchTimes() {}

  @SuppressWarnings("EnumOrdinal") // The column holds ordinals.
  static void write(Draft draft, int count) {
    if (!draft.has(Field.DURATION) || !draft.has(Field.LOGGED)) {
      return;
    }
    Column objects = draft.read(Field.OBJECT);
    Column durations = draft.read(Field.DURATION);
    Column outcomes = draft.read(Field.LOGGED);
    int[] lastMiss = new int[count];
    Arrays.fill(lastMiss, -1);
    try (ColumnFile fetches = draft.write(Field.FETCH)) {
      for (long row = 0; row < draft.rows(); row++) {
        int object = objects.getInt(row);
        int millis = durations.getInt(row);
        byte outcome = outcomes.getByte(row);
        if (outcome == Logged.MISS.ordinal() || outcome == Logged.UNCACHEABLE.ordinal()) {
          lastMiss[object] = millis;
        } else if (outcome == Logged.HIT.ordinal() && lastMiss[object] >= 0) {
          millis = lastMiss[object];
        }
        fetches.add(millis, Integer.BYTES);
      }
    }
  }
}
