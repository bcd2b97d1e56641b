package org.cachesim.internal.compile;

import java.util.Optional;
import org.cachesim.internal.input.BadInputException;
import org.cachesim.internal.input.Human;
import org.cachesim.internal.storage.Column;
import org.cachesim.internal.trace.Field;

/**
 * What a trace's objects take up.
 *
 * @param bytes the sum of the requests' bytes
 * @param footprint the sum of the objects' largest sizes
 * @param changes the repeats whose size differs from that of the object's last request
 */
record Sizes(long bytes, long footprint, long repeats, long changes) {
  static final String FILE = "sizes";

  /** Logged bytes often include headers, which vary by less than this. */
  private static final int HEADER_NOISE = 256;

  private static final int FEW_CHANGES = 10;
  private static final double MANY_CHANGES = 0.2;

  /** Measures the objects, and writes the size of each. */
  static Sizes write(Draft draft, int count) {
    Column objects = draft.read(Field.OBJECT);
    Column logged = draft.read(Field.BYTES);
    long[] largest = new long[count];
    long[] last = new long[count];
    long bytes = 0;
    long changes = 0;
    for (long row = 0; row < draft.rows(); row++) {
      int object = objects.getInt(row);
      long size = logged.getLong(row);
      long before = last[object];
      if (size != before) {
        changes +=
            before > 0 && Math.abs(size - before) > Math.min(HEADER_NOISE, before / 4) ? 1 : 0;
        largest[object] = Math.max(largest[object], size);
        last[object] = size;
      }
      bytes += size;
      if (bytes < 0) {
        throw new BadInputException(
            "The logged sizes add up to more than 8 EB. Check which field is read as the size.");
      }
    }
    long footprint = 0;
    try (ColumnFile file = new ColumnFile(draft.folder().resolve(FILE))) {
      for (long size : largest) {
        file.add(size, Long.BYTES);
        footprint += size;
      }
    }
    return new Sizes(bytes, footprint, draft.rows() - count, changes);
  }

  Optional<String> warning() {
    if (changes <= FEW_CHANGES || (double) changes <= MANY_CHANGES * (double) repeats) {
      return Optional.empty();
    }
    return Optional.of(
        Human.percent((double) changes / (double) repeats)
            + " of the repeated requests change size. If those are dynamic pages, which a real cache"
            + " would not keep, the hit ratios are too high: try sizeChange 'new-object' or filter 'static'.");
  }
}
