package org.cachesim.internal.simulation.http;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.trace.Trace;

/** The slices that one request is for. It is reused from request to request. */
final class Cut {
  private long slice;
  private long size;
  private boolean newVersion;
  private boolean head;
  private long firstByte;
  private long endByte;

  static boolean isAnySliced(Trace trace, IntToLongFunction sliceBytes) {
    return IntStream.range(0, trace.objects())
        .anyMatch(object -> sliceBytes.applyAsLong(object) > 0);
  }

  /** Takes the size of a slice, or 0, and the version as {@link SliceVersions#take} gives it. */
  void set(Call call, long sliceBytes, long version) {
    slice = sliceBytes;
    size = Math.abs(version);
    newVersion = version < 0;
    head = call.isHead();
    firstByte = slice == 0 ? 0 : Math.min(call.firstByte(), size - 1);
    endByte = slice == 0 ? size : Math.min(call.endByte(), size);
  }

  /** Whether the slices that were stored before are of no use for it. */
  boolean isNewVersion() {
    return newVersion;
  }

  int first() {
    return head ? 0 : SliceKeys.number(firstByte, slice);
  }

  int last() {
    return head ? 0 : SliceKeys.number(endByte - 1, slice);
  }

  long length(int number) {
    return SliceKeys.length(number, slice, size);
  }

  /** One slice's part of a number, going by the bytes of the request's range that lie in it. */
  long share(long whole, int number) {
    return shareUpTo(whole, number) - (number == first() ? 0 : shareUpTo(whole, number - 1));
  }

  private long shareUpTo(long whole, int number) {
    return number == last()
        ? whole
        : Math.round(
            (double) whole
                * ((double) ((number + 1L) * slice - firstByte) / (double) (endByte - firstByte)));
  }
}
