package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.simulation.bound.Bound;
import org.cachesim.internal.simulation.profile.Profile;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/**
 * What is true of a trace and its split, whatever the policy.
 *
 * @param observed null where the log does not mark hits
 * @param bounds one for each of the experiment's cache sizes, in their order
 * @param sample null unless the figures are estimates
 * @param caches null for a single cache
 */
public record TraceFacts(
    TraceSummary summary,
    long trainingRequests,
    @Nullable Observed observed,
    List<Bound> bounds,
    Profile profile,
    @Nullable Sampled sample,
    @Nullable Arrangement caches)
    implements Serializable {
  /** The share of the objects that was replayed, and what it had. The profile is of that. */
  public record Sampled(double share, TraceSummary summary) implements Serializable {}

  /** The summary of the requests that were replayed. */
  public TraceSummary replayed() {
    return sample == null ? summary : sample.summary();
  }

  /** What the real cache logged, unless that is only misses, as from a server with no cache. */
  public Optional<Observed> loggedHits() {
    return Optional.ofNullable(observed).filter(logged -> logged.hits() > 0);
  }

  /** The same, unless the cells also count hits behind the edges, which logs mostly lack. */
  public Optional<Observed> comparableHits() {
    return loggedHits().filter(logged -> !hasTiers());
  }

  public boolean hasTiers() {
    return caches != null && caches.hasTiers();
  }

  public long measuredRequests() {
    return summary.requests() - trainingRequests;
  }
}
