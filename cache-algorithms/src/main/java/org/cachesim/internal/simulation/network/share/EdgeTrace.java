package org.cachesim.internal.simulation.network.share;

import java.util.function.IntUnaryOperator;
import org.cachesim.internal.trace.Trace;

/**
 * The requests that come to one edge, as if that had logged them alone. Its ids are its own, so
 * what a cache keeps for each object it keeps only for those that it sees.
 *
 * @param objectsInLog for each of its objects, the id in the whole log
 */
public record EdgeTrace(Trace trace, long firstMeasured, IntUnaryOperator objectsInLog) {}
