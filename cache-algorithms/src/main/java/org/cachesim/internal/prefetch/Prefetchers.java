package org.cachesim.internal.prefetch;

import java.util.List;
import org.cachesim.internal.policy.PrefetcherType;

/** The registry of prefetchers. */
public final class Prefetchers {
  private Prefetchers() {}

  public static List<PrefetcherType> types() {
    return List.of();
  }
}
