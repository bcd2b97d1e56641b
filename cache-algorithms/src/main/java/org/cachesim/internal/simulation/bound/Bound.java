package org.cachesim.internal.simulation.bound;

import java.io.Serializable;

/** What no policy that keeps to this size can pass without a prefetcher. */
public record Bound(long cacheBytes, double hitRatio, double byteHitRatio)
    implements Serializable {}
