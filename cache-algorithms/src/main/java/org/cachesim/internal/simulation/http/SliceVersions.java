package org.cachesim.internal.simulation.http;

import org.cachesim.internal.trace.SizeNoise;

/**
 * Follows the versions of sliced objects. A size within the noise of the last version's is cut as
 * that was. A larger one starts a new version, for which the slices of before are of no use.
 */
public final class SliceVersions {
  private final long[] latest;

  public SliceVersions(int objects) {
    latest = new long[objects];
  }

  /** The size of the version that a request is for; negated if that is a new one. */
  public long take(Call call) {
    if (SizeNoise.outgrows(call.size(), latest[call.object()])) {
      latest[call.object()] = call.size();
      return -call.size();
    }
    return Math.min(call.size(), latest[call.object()]);
  }

  public void purge(int object) {
    latest[object] = 0;
  }
}
