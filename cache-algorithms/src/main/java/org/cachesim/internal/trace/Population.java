package org.cachesim.internal.trace;

import org.cachesim.internal.support.file.Column;

/**
 * What a sample of objects was drawn from.
 *
 * @param whole all the requests, with no more than their times, bytes, verdicts and whether they
 *     can be stored. All are for one object
 * @param positions for each request of the sample, its index among those
 */
public record Population(double share, Trace whole, Column positions) {}
