package org.cachesim.internal.simulation.http;

import java.util.function.IntToLongFunction;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Ids;
import org.cachesim.internal.trace.Trace;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/**
 * A trace's requests, and the lookups that they make in a cache that runs a policy. Under the
 * filter {@code http} a request makes one for each slice, or none if it cannot be stored. Policies
 * and their models know only the lookups.
 *
 * @param summary that of the requests, with the objects and the footprint of what can be stored
 * @param firstLookup that of the first measured request, or of a later one
 * @param links null where each request is its own lookup
 */
public record Demand(
    Trace requests,
    TraceSummary summary,
    long firstMeasured,
    Trace lookups,
    long firstLookup,
    @Nullable Links links) {
  /**
   * What ties lookups to requests.
   *
   * @param counts for each lookup, how many its request makes
   * @param replacing for each lookup, 1 if its object has outgrown the slices that were stored
   *     before
   * @param ids for the keys of slices, those by which policies know them
   * @param sliceBytes for each object, the size of its slices, or 0
   */
  public record Links(
      Column counts, Column replacing, SliceKeys keys, Ids ids, IntToLongFunction sliceBytes) {}

  /** That of a trace in which each request is its own lookup. */
  public static Demand plain(Trace trace, long firstMeasured) {
    return new Demand(trace, trace.summary(), firstMeasured, trace, firstMeasured, null);
  }

  /**
   * That of any trace.
   *
   * @param sliceBytes for each object, the size of its slices, or 0 if it is stored whole
   */
  public static Demand of(
      Trace trace, long firstMeasured, IntToLongFunction sliceBytes, Scratch scratch) {
    return trace.has(Field.EXCHANGE)
        ? new Lookups(trace, sliceBytes, scratch).demand(firstMeasured)
        : plain(trace, firstMeasured);
  }
}
