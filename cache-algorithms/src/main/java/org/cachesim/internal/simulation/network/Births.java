package org.cachesim.internal.simulation.network;

import org.cachesim.internal.policy.structure.Preloading;
import org.cachesim.internal.simulation.http.Fetch;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.jspecify.annotations.Nullable;

/** For each copy, when the origin sent the response that it descends from, and what that said. */
final class Births {
  private final @Nullable Column pairs;

  /** Keeps nothing unless ages matter. */
  Births(long copies, boolean agesMatter, Scratch scratch) {
    pairs = agesMatter ? scratch.column(2 * copies, Long.BYTES) : null;
  }

  /** Notes the answer to a fetch as a copy's. */
  void note(long copy, Fetch answered) {
    if (pairs != null) {
      pairs.putLong(2 * copy, answered.bornMicros);
      pairs.putLong(2 * copy + 1, answered.lifetimeMicros);
    }
  }

  /** Answers a fetch with a copy. */
  void passOn(long copy, Fetch fetch) {
    if (pairs != null) {
      fetch.bornMicros = pairs.getLong(2 * copy);
      fetch.lifetimeMicros = pairs.getLong(2 * copy + 1);
    }
  }

  /** As {@link Preloading}. */
  int preload(long copy) {
    return pairs == null ? 0 : (int) pairs.getLong(2 * copy);
  }
}
