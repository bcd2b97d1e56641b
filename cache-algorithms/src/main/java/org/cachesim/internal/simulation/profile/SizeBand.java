package org.cachesim.internal.simulation.profile;

import java.io.Serializable;

/**
 * The objects of at least {@code fromBytes} and under {@code toBytes}.
 *
 * @param footprintBytes the sum of their sizes
 */
public record SizeBand(
    long fromBytes, long toBytes, long objects, long requests, long footprintBytes)
    implements Serializable {}
