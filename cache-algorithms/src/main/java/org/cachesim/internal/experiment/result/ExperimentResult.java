package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.support.error.Warning;

/**
 * All that one experiment measured.
 *
 * @param cells by policy and then by size, both in the order declared
 * @param findings what the models had to say, by section and key
 * @param warnings about the log, the settings and the models; put in order, each once
 */
public record ExperimentResult(
    String name,
    long seed,
    TraceFacts trace,
    List<CellResult> cells,
    List<Finding> findings,
    List<Warning> warnings,
    Timings timings)
    implements Serializable {
  public ExperimentResult {
    warnings = warnings.stream().distinct().sorted(Warning.ORDER).toList();
  }

  public List<String> policies() {
    return cells.stream().map(CellResult::policy).distinct().toList();
  }

  /** One policy's cells, in the order of the sizes and of the bounds. */
  public List<CellResult> cellsOf(String policy) {
    return cells.stream().filter(cell -> cell.policy().equals(policy)).toList();
  }

  /** The cells, ties included, in which a real policy does best at this size. */
  public List<CellResult> best(Metric metric, long cacheBytes) {
    Comparator<Double> order =
        metric.higherIsBetter() ? Comparator.naturalOrder() : Comparator.reverseOrder();
    List<CellResult> rivals =
        cells.stream().filter(cell -> !cell.ideal() && cell.cacheBytes() == cacheBytes).toList();
    Optional<Double> best = rivals.stream().flatMap(cell -> cell.value(metric).stream()).max(order);
    return rivals.stream()
        .filter(cell -> best.isPresent() && cell.value(metric).equals(best))
        .toList();
  }

  public <T extends Finding> List<T> findings(Class<T> type) {
    return findings.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
