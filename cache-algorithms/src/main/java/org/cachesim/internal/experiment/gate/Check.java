package org.cachesim.internal.experiment.gate;

import org.jspecify.annotations.Nullable;

/**
 * One threshold held against one cell.
 *
 * @param threshold its place among the experiment's thresholds, from 1; or 0 for the one check of
 *     {@code failOnWarning}, whose value is the number of its codes that were raised
 * @param policy the cell's; if no cell matches, what the threshold asked for, or null for any
 * @param cacheSize likewise
 * @param cacheBytes null if no cell matches
 * @param value null if there is none, which never holds
 * @param message one line with the policy, size, metric, value and limit
 */
public record Check(
    int threshold,
    @Nullable String policy,
    @Nullable String cacheSize,
    @Nullable Long cacheBytes,
    String metric,
    @Nullable Double value,
    boolean holds,
    String message) {}
