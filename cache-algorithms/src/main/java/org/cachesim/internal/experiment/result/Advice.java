package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.List;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.jspecify.annotations.Nullable;

/**
 * What the goal {@code advise} adds to an experiment's results.
 *
 * @param today the cell that changes are measured from: the configured server, or else {@code lru}
 * @param calibration null without a config, or without logged verdicts
 * @param fittedTtl the lifetime that was read off the verdicts and used, or null
 * @param traps the known mistakes that were found, as sentences
 * @param changes in the order to read them
 * @param tried how many changes were replayed
 * @param enough the smallest size beyond which no doubling gains a point
 */
public record Advice(
    CellResult today,
    @Nullable Calibration calibration,
    @Nullable String fittedTtl,
    MissSplit misses,
    List<String> traps,
    List<Recommendation> changes,
    int tried,
    CellResult enough)
    implements Serializable {
  /** Whether the model disagrees with the log, or could not be checked against it. */
  public boolean isUnsure() {
    return calibration == null || !calibration.holds();
  }

  /** By how much a change raises a metric. */
  public double rise(Recommendation change, Metric metric) {
    return metric.value(change.counts()) - metric.value(today.counts());
  }
}
