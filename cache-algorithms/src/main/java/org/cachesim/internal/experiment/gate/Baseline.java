package org.cachesim.internal.experiment.gate;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cachesim.internal.experiment.plan.CacheSize;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.text.Human;

/**
 * The metrics that later runs are held to.
 *
 * @param fingerprint that of the trace on which they were measured
 * @param cells sorted by policy and size
 */
public record Baseline(String fingerprint, long trainingRequests, List<Cell> cells) {
  /** One policy at one size, with those metrics that have a value. */
  public record Cell(
      String policy,
      String cacheSize,
      long cacheBytes,
      int revision,
      Map<Metric, Double> metrics) {}

  public static Baseline of(ExperimentResult result) {
    List<Cell> cells =
        result.cells().stream()
            .map(Baseline::cell)
            .sorted(
                Comparator.comparing(Cell::policy)
                    .thenComparingLong(Cell::cacheBytes)
                    .thenComparing(Cell::cacheSize))
            .toList();
    return new Baseline(
        result.trace().summary().fingerprint(), result.trace().trainingRequests(), cells);
  }

  private static Cell cell(CellResult cell) {
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      cell.value(metric).ifPresent(value -> metrics.put(metric, value));
    }
    return new Cell(cell.policy(), cell.cacheSize(), cell.cacheBytes(), cell.revision(), metrics);
  }

  /** Why these results were not measured on the same requests, if they were not. */
  public Optional<String> mismatch(ExperimentResult result) {
    if (!fingerprint.equals(result.trace().summary().fingerprint())) {
      return Optional.of(
          "was made from another trace: the log, or the options for reading it, have changed");
    }
    if (trainingRequests != result.trace().trainingRequests()) {
      return Optional.of(
          "was measured on other requests: its training part had "
              + Human.count(trainingRequests)
              + ", not "
              + Human.count(result.trace().trainingRequests()));
    }
    return Optional.empty();
  }

  /** The stored value for the same policy and number of bytes, or multiple of a config's size. */
  public Optional<Double> value(CellResult cell, Metric metric) {
    return stored(cell).map(stored -> stored.metrics().get(metric));
  }

  /** Whether the cell's policy has other rules now than when its values were stored. */
  public boolean isRevised(CellResult cell) {
    return stored(cell).filter(stored -> stored.revision() != cell.revision()).isPresent();
  }

  private Optional<Cell> stored(CellResult cell) {
    return cells.stream()
        .filter(stored -> stored.policy().equals(cell.policy()) && hasSameSize(stored, cell))
        .findFirst();
  }

  /** A change to the config moves {@code current} and its multiples, so they go by name. */
  private static boolean hasSameSize(Cell stored, CellResult cell) {
    Optional<BigDecimal> multiple = CacheSize.multiple(cell.cacheSize());
    return multiple.isPresent()
        ? multiple.equals(CacheSize.multiple(stored.cacheSize()))
        : stored.cacheBytes() == cell.cacheBytes();
  }
}
