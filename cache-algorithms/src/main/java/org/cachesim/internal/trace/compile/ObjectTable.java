package org.cachesim.internal.trace.compile;

import java.nio.file.Path;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.cachesim.internal.trace.draft.ColumnFile;

/**
 * A trace's objects, by their final ids.
 *
 * @param url the id of each one's URL
 * @param size the bytes that each one takes up
 */
record ObjectTable(int count, IntUnaryOperator url, IntToLongFunction size) {
  static final String SIZES = "sizes";

  static ObjectTable of(int count, int[] urls, long[] sizes) {
    return new ObjectTable(count, object -> urls[object], object -> sizes[object]);
  }

  /** Writes the sizes into a trace's folder, and gives their sum. */
  long writeSizes(Path folder) {
    long footprint = 0;
    try (ColumnFile file = new ColumnFile(folder.resolve(SIZES))) {
      for (int object = 0; object < count; object++) {
        long bytes = size.applyAsLong(object);
        file.add(bytes, Long.BYTES);
        footprint += bytes;
      }
    }
    return footprint;
  }
}
