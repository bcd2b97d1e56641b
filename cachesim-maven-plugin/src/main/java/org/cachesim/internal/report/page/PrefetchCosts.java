package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.report.chart.Axis;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.chart.Plot.Point;
import org.cachesim.internal.report.chart.Plot.Series;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.report.page.Table.Entry;
import org.cachesim.internal.simulation.replay.Counts;
import org.cachesim.internal.support.text.Human;

/** What each prefetcher gained over the same policy without it, and what it paid in traffic. */
record PrefetchCosts(Comparison comparison, Pens pens) {
  private static final List<String> HEADS =
      List.of(
          "Policy",
          "Cache size",
          "Hit ratio",
          "Traffic ratio",
          "Hits gained",
          "Traffic paid",
          "Precision",
          "Recall",
          "Fetched",
          "Used",
          "Late",
          "Wasted");

  Optional<Section> section() {
    List<Curve> prefetchers = comparison.curves().stream().filter(Curve::prefetches).toList();
    if (prefetchers.isEmpty()) {
      return Optional.empty();
    }
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        "Hits gained and traffic paid are percentage points more than the same policy has without"
            + " its prefetcher. Precision is the share of prefetched objects that were used, and"
            + " recall the share of requests that they served. A late one was asked for before it"
            + " could have arrived.");
    List<String> unpaired =
        prefetchers.stream()
            .filter(curve -> comparison.withoutPrefetcher(curve).isEmpty())
            .map(Curve::policy)
            .toList();
    if (!unpaired.isEmpty()) {
      paragraphs.add(
          "To see the gain of "
              + Wording.list(unpaired)
              + ", add the same policy with no prefetcher.");
    }
    List<Table.Row> rows = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (Curve curve : prefetchers) {
      Optional<Curve> plain = comparison.withoutPrefetcher(curve);
      IntStream.range(0, comparison.sizes()).forEach(size -> rows.add(row(curve, plain, size)));
      plain.filter(unused -> pens.shows(curve)).ifPresent(base -> series.add(series(curve, base)));
    }
    return Optional.of(
        new Section(
            "prefetching",
            "Prefetching",
            paragraphs,
            series.isEmpty() ? List.of() : List.of(plot(series)),
            List.of(Table.of("The prefetchers' accounts", "", HEADS, rows))));
  }

  private static double rise(Curve curve, Curve plain, int size, Metric metric) {
    return curve.at(size, metric) - plain.at(size, metric);
  }

  private Table.Row row(Curve curve, Optional<Curve> plain, int size) {
    Counts.Prefetch counts = Objects.requireNonNull(curve.cells().get(size).counts().prefetch());
    return pens.row(
        curve,
        List.of(
            Entry.bytes(comparison.cacheBytes(size)),
            Entry.of(curve.at(size, Metric.HIT_RATIO), Human::percent),
            Entry.of(curve.at(size, Metric.TRAFFIC_RATIO), Wording::decimal),
            Entry.of(plain.map(base -> rise(curve, base, size, Metric.HIT_RATIO)), Wording::points),
            Entry.of(
                plain.map(base -> rise(curve, base, size, Metric.TRAFFIC_RATIO)), Wording::points),
            Entry.of(curve.at(size, Metric.PREFETCH_PRECISION), Wording::share),
            Entry.of(curve.at(size, Metric.PREFETCH_RECALL), Wording::share),
            Entry.count(counts.fetched()),
            Entry.count(counts.used()),
            Entry.count(counts.late()),
            Entry.count(counts.wasted())));
  }

  private Series series(Curve curve, Curve plain) {
    return new Series(
        curve.policy(),
        pens.pen(curve).with(Pen.Line.NONE),
        IntStream.range(0, comparison.sizes())
            .mapToObj(
                size ->
                    new Point(
                        100 * rise(curve, plain, size, Metric.TRAFFIC_RATIO),
                        100 * rise(curve, plain, size, Metric.HIT_RATIO)))
            .toList());
  }

  private static Plot plot(List<Series> series) {
    DoubleSummaryStatistics paid = Plot.range(series, Point::x);
    DoubleSummaryStatistics gained = Plot.range(series, Point::y);
    return new Plot(
        "prefetching",
        "Hits gained against traffic paid, a mark for each cache size",
        "The prefetchers change the hit ratio by "
            + Wording.decimal(gained.getMin())
            + " to "
            + Wording.decimal(gained.getMax())
            + " points, and the traffic by "
            + Wording.decimal(paid.getMin())
            + " to "
            + Wording.decimal(paid.getMax())
            + " points.",
        Axis.linear(
            "Traffic paid (points)", Math.min(0, paid.getMin()), Math.max(0, paid.getMax()), ""),
        Axis.linear(
            "Hits gained (points)", Math.min(0, gained.getMin()), Math.max(0, gained.getMax()), ""),
        series);
  }
}
