package org.cachesim.internal.simulation.http;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.SizeNoise;
import org.cachesim.internal.trace.Trace;

/** Says which slices each request is for. It is moved along a trace. */
final class Cuts {
  private final IntToLongFunction sliceBytes;
  private final Call call;

  /**
   * For each request, the size of the version that it is for; negated if that is a new one. Empty
   * if nothing is sliced.
   */
  private final Column versions;

  private long slice;
  private long size;
  private boolean newVersion;

  /** Moves the call along with itself. */
  Cuts(Trace trace, Call call, IntToLongFunction sliceBytes, Scratch scratch) {
    this.sliceBytes = sliceBytes;
    this.call = call;
    boolean sliced =
        IntStream.range(0, trace.objects()).anyMatch(object -> sliceBytes.applyAsLong(object) > 0);
    versions = scratch.column(sliced ? trace.requests() : 0, Long.BYTES);
    if (sliced) {
      findVersions(trace);
    }
  }

  /**
   * A size within the noise of the last version's is cut as that was. A larger one starts a new
   * version.
   */
  private void findVersions(Trace trace) {
    long[] latest = new long[trace.objects()];
    Purges purges = trace.purges();
    for (long request = 0, purge = 0; request < trace.requests(); request++) {
      for (; purges.before(purge) == request; purge++) {
        if (purges.object(purge) >= 0) {
          latest[purges.object(purge)] = 0;
        }
      }
      if (call.at(request).isStorable()) {
        boolean outgrows = SizeNoise.outgrows(call.size(), latest[call.object()]);
        latest[call.object()] = outgrows ? call.size() : latest[call.object()];
        versions.putLong(
            request, outgrows ? -call.size() : Math.min(call.size(), latest[call.object()]));
      }
    }
  }

  /** Moves to a request, and tells whether it is for anything that can be stored. */
  boolean moveTo(long request) {
    if (!call.at(request).isStorable()) {
      return false;
    }
    slice = sliceBytes.applyAsLong(call.object());
    long version = slice > 0 ? versions.getLong(request) : call.size();
    size = Math.abs(version);
    newVersion = version < 0;
    return true;
  }

  /** Whether the slices that were stored before are of no use for it. */
  boolean isNewVersion() {
    return newVersion;
  }

  int first() {
    return call.isHead() ? 0 : SliceKeys.number(firstByte(), slice);
  }

  int last() {
    return call.isHead() ? 0 : SliceKeys.number(endByte() - 1, slice);
  }

  long length(int number) {
    return SliceKeys.length(number, slice, size);
  }

  /** The share of the request's range that lies in so many of its first slices. */
  double shareOfFirst(int count) {
    return (double) ((first() + (long) count) * slice - firstByte())
        / (double) (endByte() - firstByte());
  }

  private long firstByte() {
    return Math.min(call.firstByte(), size - 1);
  }

  private long endByte() {
    return Math.min(call.endByte(), size);
  }
}
