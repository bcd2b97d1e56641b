package org.cachesim.internal.report.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.gate.Baseline;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;

/**
 * One policy's results.
 *
 * @param cells at one cache size or more, by rising size
 */
public record Curve(List<CellResult> cells) {
  public String policy() {
    return cells.get(0).policy();
  }

  public boolean ideal() {
    return cells.get(0).ideal();
  }

  public boolean server() {
    return cells.get(0).server();
  }

  public boolean prefetches() {
    return cells.get(0).prefetches();
  }

  /** Its name in a legend, with what sets it apart from a real policy that fetches on demand. */
  public String label() {
    return policy()
        + (ideal() ? " (ideal)" : "")
        + (prefetches() ? " (" + Wording.traffic(this) + ")" : "");
  }

  public boolean has(Metric metric) {
    return cells.get(0).value(metric).isPresent();
  }

  /** The value at the size with this place, of a metric that the curve has. */
  public double at(int size, Metric metric) {
    return cells.get(size).value(metric).orElseThrow();
  }

  /**
   * The mean over the sizes, of a metric whose whole is the same at each. The counts are added
   * before they are divided, so that two policies with equal totals tie exactly.
   */
  public double mean(Metric metric) {
    double part = 0;
    double whole = 0;
    for (CellResult cell : cells) {
      Metric.Fraction fraction = metric.of(cell.counts()).orElseThrow();
      part += (double) fraction.part();
      whole += (double) fraction.whole();
    }
    return part / whole;
  }

  /** The curve at only the size with this place. */
  public Curve only(int size) {
    return new Curve(List.of(cells.get(size)));
  }

  /** The mean of a sample's likely errors, for the two metrics that have them. */
  public Optional<Double> likelyError(Metric metric) {
    List<Double> errors =
        cells.stream()
            .flatMap(cell -> Stream.ofNullable(cell.likelyError()))
            .filter(error -> metric == Metric.HIT_RATIO || metric == Metric.BYTE_HIT_RATIO)
            .map(error -> metric == Metric.HIT_RATIO ? error.hitRatio() : error.byteHitRatio())
            .toList();
    return errors.stream().reduce(Double::sum).map(sum -> sum / errors.size());
  }

  /** The mean rise on the baseline, if that has every one of the cells. */
  public Optional<Double> changeSince(Baseline baseline, Metric metric) {
    double sum = 0;
    for (int size = 0; size < cells.size(); size++) {
      Optional<Double> before = baseline.value(cells.get(size), metric);
      if (before.isEmpty()) {
        return Optional.empty();
      }
      sum += at(size, metric) - before.get();
    }
    return Optional.of(sum / cells.size());
  }
}
