package org.cachesim.internal.experiment.advice;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.simulation.breakdown.MissSplit;
import org.cachesim.internal.simulation.replay.Design;
import org.cachesim.internal.simulation.server.ServerConfig;
import org.cachesim.internal.simulation.server.ServerType;
import org.cachesim.internal.trace.TraceSummary;
import org.jspecify.annotations.Nullable;

/** The sizes of the advice's curve, each twice the one before, and what is read from it. */
final class Doublings {
  /** What a server stores beside a body, at most. */
  private static final long OVERHEAD = 5 << 10;

  private static final int USUAL_STEPS = 10;
  private static final double POINT = 0.01;

  private Doublings() {}

  /**
   * As {@code cacheSizes} takes them: through any configured size, up to two that hold everything.
   */
  static String of(TraceSummary trace, @Nullable ServerConfig server) {
    boolean limited = server != null && server.bytes() != Design.UNLIMITED;
    long anchor = server != null && limited ? server.bytes() : 1;
    double room =
        (double) trace.footprintBytes()
            + (server == null ? 0 : (double) OVERHEAD * trace.objects());

    int top =
        Math.min(
            Math.getExponent(
                    Math.max(1 << USUAL_STEPS, room)
                        * (server == null ? 1 : server.spread())
                        / (double) anchor)
                + 2,
            Long.numberOfLeadingZeros(anchor) - 3);
    SortedSet<Integer> powers =
        IntStream.rangeClosed(Math.min(top - USUAL_STEPS, limited && top > 0 ? -2 : top), top)
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    if (limited) {
      powers.add(0);
    }
    Stream<String> sizes =
        powers.stream()
            .filter(power -> Math.scalb((double) anchor, power) >= 1)
            .map(
                power -> {
                  BigDecimal factor = new BigDecimal(Math.scalb(1.0, power));
                  return !limited || power < -3
                      ? factor.multiply(BigDecimal.valueOf(anchor)).longValue() + "B"
                      : power == 0 ? ServerType.CURRENT : factor.toPlainString() + "x";
                });
    return Stream.concat(
            sizes, Stream.ofNullable(server != null && !limited ? ServerType.CURRENT : null))
        .collect(Collectors.joining(","));
  }

  /**
   * Of one policy's cells by rising size, the first after which no step gains a point of hit ratio.
   */
  static CellResult enough(List<CellResult> cells) {
    int size = cells.size() - 1;
    while (size > 0 && hitRatio(cells.get(size)) - hitRatio(cells.get(size - 1)) < POINT) {
      size--;
    }
    return cells.get(size);
  }

  /**
   * The cell that best stands for a cache of unknown size: that which loses as much to eviction as
   * the real one did, or else a tenth of the footprint.
   */
  static CellResult likeliest(
      List<CellResult> cells, Optional<MissSplit> logged, TraceSummary trace) {
    double best = hitRatio(cells.get(cells.size() - 1));
    ToDoubleFunction<CellResult> distance =
        logged
            .<ToDoubleFunction<CellResult>>map(
                misses ->
                    cell ->
                        Math.abs(
                            best
                                - hitRatio(cell)
                                - (double) misses.evicted() / (double) misses.requests()))
            .orElse(
                cell ->
                    Math.abs(
                        StrictMath.log(
                            10.0
                                * (double) cell.cacheBytes()
                                / (double) Math.max(1, trace.footprintBytes()))));
    return Collections.min(cells, Comparator.comparingDouble(distance));
  }

  private static double hitRatio(CellResult cell) {
    return Metric.HIT_RATIO.value(cell.counts());
  }
}
