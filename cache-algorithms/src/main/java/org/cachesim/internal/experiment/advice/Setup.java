package org.cachesim.internal.experiment.advice;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.cachesim.internal.simulation.server.Tweak;
import org.cachesim.internal.simulation.server.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * A cache to replay the log through.
 *
 * @param cacheBytes 0 for the size that the config has after the edits
 * @param ttl what the origin says where the log does not, or null
 * @param lifetimeFactor by how much the origin's lifetimes are longer than they were
 * @param ignored the query parameters that are left out of the key, beside those of the user's
 */
record Setup(
    String policy,
    long cacheBytes,
    List<Edit> edits,
    @Nullable Duration ttl,
    int lifetimeFactor,
    List<String> ignored) {
  /** A policy or the configured server, as it is. */
  static Setup of(String policy, long cacheBytes, @Nullable Duration ttl) {
    return new Setup(policy, cacheBytes, List.of(), ttl, 1, List.of());
  }

  Setup with(List<Tweak> tweaks) {
    List<Edit> all =
        tweaks.stream()
            .sorted(Comparator.comparing(Tweak::setting))
            .flatMap(tweak -> tweak.edits().stream())
            .toList();
    return new Setup(policy, cacheBytes, all, ttl, lifetimeFactor, ignored);
  }

  Setup withLifetimesTimes(int factor) {
    return new Setup(
        policy, cacheBytes, edits, ttl == null ? null : ttl.multipliedBy(factor), factor, ignored);
  }

  Setup ignoring(List<String> parameters) {
    return new Setup(policy, cacheBytes, edits, ttl, lifetimeFactor, parameters);
  }
}
