package org.cachesim.internal.simulation.http;

import java.util.function.IntToLongFunction;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Purges;
import org.cachesim.internal.trace.Trace;

/** Says which slices each request is for. It is moved along a trace. */
final class Cuts {
  private final IntToLongFunction sliceBytes;
  private final Call call;
  private final Cut cut = new Cut();

  /** For each request, as {@link SliceVersions#take}. Empty if nothing is sliced. */
  private final Column versions;

  /** Moves the call along with itself. */
  Cuts(Trace trace, Call call, IntToLongFunction sliceBytes, Scratch scratch) {
    this.sliceBytes = sliceBytes;
    this.call = call;
    boolean sliced = Cut.isAnySliced(trace, sliceBytes);
    versions = scratch.column(sliced ? trace.requests() : 0, Long.BYTES);
    if (sliced) {
      findVersions(trace);
    }
  }

  private void findVersions(Trace trace) {
    SliceVersions latest = new SliceVersions(trace.objects());
    Purges purges = trace.purges();
    for (long request = 0, purge = 0; request < trace.requests(); request++) {
      for (; purges.before(purge) == request; purge++) {
        if (purges.object(purge) >= 0) {
          latest.purge(purges.object(purge));
        }
      }
      if (call.at(request).isStorable()) {
        versions.putLong(request, latest.take(call));
      }
    }
  }

  /** Moves to a request, and tells whether it is for anything that can be stored. */
  boolean moveTo(long request) {
    if (!call.at(request).isStorable()) {
      return false;
    }
    long slice = sliceBytes.applyAsLong(call.object());
    cut.set(call, slice, slice > 0 ? versions.getLong(request) : call.size());
    return true;
  }

  /** That of the request that it was last moved to. */
  Cut cut() {
    return cut;
  }
}
