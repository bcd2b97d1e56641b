package org.cachesim.internal.trace.generate;

/**
 * An object that a generated user may ask for.
 *
 * @param number tells it from all others in its folder
 */
record Resource(int host, String folder, long number, Kind kind, int bytes) {}
