package org.cachesim.internal.experiment.result;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cachesim.internal.model.Finding;
import org.cachesim.internal.simulation.estimate.LikelyError;
import org.cachesim.internal.support.error.Warning;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/**
 * All that one experiment measured.
 *
 * @param cells by policy and then by size, both in the order declared
 * @param sizing by policy and then by target
 * @param findings what the models had to say, by section and key
 * @param warnings about the log, the settings and the models; put in order, each once
 * @param advice null unless advice was asked for
 */
public record ExperimentResult(
    String name,
    long seed,
    TraceFacts trace,
    List<CellResult> cells,
    List<Sizing> sizing,
    List<Finding> findings,
    List<Warning> warnings,
    Timings timings,
    @Nullable Advice advice)
    implements Serializable {
  public ExperimentResult {
    warnings = warnings.stream().distinct().sorted(Warning.ORDER).toList();
  }

  /** The same with advice, which took until these timings. */
  public ExperimentResult with(Advice given, Timings until) {
    return new ExperimentResult(name, seed, trace, cells, sizing, findings, warnings, until, given);
  }

  /** What to say of figures that come from a sample; nothing if they do not. */
  public Optional<String> sampleNote() {
    List<LikelyError> errors =
        cells.stream().flatMap(cell -> Stream.ofNullable(cell.likelyError())).toList();
    return Optional.ofNullable(trace.sample())
        .map(
            sample ->
                "All results are estimates, from a sample of "
                    + Human.percent(sample.share())
                    + " of the objects. The likely error is up to "
                    + Human.points(
                        errors.stream().mapToDouble(LikelyError::hitRatio).max().orElse(0))
                    + " of hit ratio, and "
                    + Human.points(
                        errors.stream().mapToDouble(LikelyError::byteHitRatio).max().orElse(0))
                    + " of byte hit ratio."
                    + (errors.stream().anyMatch(LikelyError::isLarge)
                        ? " Do not rely on a figure with an error of 5 points or more: take a larger sample."
                        : ""));
  }

  /** Whether its cells have groups. */
  public boolean isGrouped() {
    return !cells.get(0).groups().isEmpty();
  }

  /** Whether to list the URLs that the real cache missed most. A sample lacks most of them. */
  public boolean listsLoggedMisses() {
    return isGrouped() && trace.profile().mostMissed().policy() == null && trace.sample() == null;
  }

  /** The cell that stands for the experiment: the first policy's, at its most telling size. */
  public CellResult mainCell() {
    return advice != null
        ? advice.today()
        : mostTelling(
            cellsOf(cells.get(0).policy()),
            CellResult::isAtConfiguredSize,
            CellResult::cacheBytes,
            trace.summary());
  }

  /**
   * Of some sizes: the configured one; else the largest up to a quarter of the footprint; else the
   * smallest.
   */
  public static <T> T mostTelling(
      List<T> sizes, Predicate<T> configured, ToLongFunction<T> bytes, TraceSummary trace) {
    return sizes.stream()
        .filter(configured)
        .findFirst()
        .or(
            () ->
                sizes.stream()
                    .filter(size -> bytes.applyAsLong(size) <= trace.footprintBytes() / 4)
                    .max(Comparator.comparingLong(bytes)))
        .orElseGet(() -> Collections.min(sizes, Comparator.comparingLong(bytes)));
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
