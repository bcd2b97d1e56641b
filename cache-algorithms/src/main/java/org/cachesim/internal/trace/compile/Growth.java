package org.cachesim.internal.trace.compile;

import java.util.Optional;
import java.util.function.IntFunction;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.draft.Draft;

/** Finds the responses that no cache could have served, since every earlier one was smaller. */
final class Growth {
  private Growth() {}

  /** Warns if they are a large share of the requests or of the bytes. */
  static Optional<Warning> warning(
      Draft draft, int count, long allBytes, IntFunction<String> urls) {
    Column objects = draft.read(Field.OBJECT);
    Column bytes = draft.read(draft.has(Field.SIZE) ? Field.SIZE : Field.BYTES);
    Column logged = draft.read(Field.BYTES);
    long[] largest = new long[count];
    long grown = 0;
    long grownBytes = 0;
    int example = 0;
    long exampleBytes = 0;
    for (long row = 0; row < draft.rows(); row++) {
      int object = objects.getInt(row);
      long size = bytes.getLong(row);
      long before = largest[object];
      if (before > 0 && SizeNoise.outgrows(size, before)) {
        grown++;
        grownBytes += logged.getLong(row);
        example = size > exampleBytes ? object : example;
        exampleBytes = Math.max(size, exampleBytes);
      }
      largest[object] = Math.max(before, size);
    }
    if (!Warning.isLarge((double) grown, (double) draft.rows())
        && !Warning.isLarge((double) grownBytes, (double) allBytes)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.CHANGING_SIZES,
            Human.percent((double) grown / (double) draft.rows())
                + " of the requests, with "
                + Human.percent((double) grownBytes / (double) allBytes)
                + " of the bytes, are larger than every earlier response of their URL, such as "
                + Printable.quote(Redaction.of(urls.apply(example)))
                + ". No cache could have served them, but here they can hit, so the ratios are too high."
                + " Set sizeChange to 'refetch' or 'new-object'."));
  }
}
