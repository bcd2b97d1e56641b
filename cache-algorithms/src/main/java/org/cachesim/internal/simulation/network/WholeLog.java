package org.cachesim.internal.simulation.network;

import java.time.Duration;
import java.util.function.IntToLongFunction;
import org.cachesim.internal.model.Models;
import org.cachesim.internal.simulation.catalog.PolicySpec;
import org.cachesim.internal.simulation.http.Demand;
import org.cachesim.internal.simulation.http.GrowingLookups;
import org.cachesim.internal.simulation.server.ServerDesign;
import org.cachesim.internal.support.Workspace;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The log that several caches share, with the settings that hold for them all.
 *
 * @param models those of all its requests, from which each cache's own are made
 * @param sliceBytes for each object, the size of its slices, or 0
 * @param ttl null if only the log gives lifetimes
 */
public record WholeLog(
    Demand demand, Models models, IntToLongFunction sliceBytes, @Nullable Duration ttl) {
  Trace requests() {
    return demand.requests();
  }

  /** Whether the origin gives any response a lifetime. */
  boolean hasLifetimes() {
    return ttl != null || requests().has(Field.LIFETIME);
  }

  /** A server on it, which is a parent if it is given its edges' units of fetching. */
  ServerDesign server(PolicySpec policy, @Nullable IntToLongFunction fetchUnits) {
    return policy.prepareServer(requests(), models, ttl, fetchUnits);
  }

  /** The empty trace of a parent, behind edges that fetch in these units. */
  GrowingLookups parentsLookups(IntToLongFunction fetchUnits, Workspace workspace) {
    return new GrowingLookups(demand, fetchUnits, sliceBytes, workspace.scratch());
  }
}
