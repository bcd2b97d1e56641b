package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cachesim.internal.input.Human;
import org.cachesim.internal.replay.Replay;
import org.cachesim.internal.report.chart.Axis;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.chart.Plot.Point;
import org.cachesim.internal.report.chart.Plot.Series;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.result.CellResult;
import org.cachesim.internal.result.Metric;
import org.cachesim.internal.result.Observed;
import org.cachesim.internal.result.TraceFacts;
import org.cachesim.internal.workload.Timeline;

/** The charts of the policies' ratios: by cache size, and over time. */
record RatioCharts(Comparison comparison, Pens pens, TraceFacts trace) {
  static final String BY_SIZE = "sizes";
  static final String OVER_TIME = "time";

  private record Unit(String name, double size) {}

  private static final List<Unit> TIME_UNITS =
      List.of(new Unit("Days", 86_400e6), new Unit("Hours", 3_600e6), new Unit("Minutes", 60e6));

  Section bySize() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        "Without prefetching, no policy that keeps to the cache size can pass the upper bound."
            + " Each legend goes from the highest "
            + (comparison.sizes() == 1 ? "ratio" : "mean")
            + " to the lowest.");
    if (pens.byPolicy().size() < comparison.curves().size()) {
      paragraphs.add(
          "The charts show "
              + pens.byPolicy().size()
              + " of the "
              + Human.count(comparison.curves().size())
              + " policies: the best for hits, the best for bytes, and "
              + comparison.reference().policy()
              + ". The tables have them all.");
    }
    return new Section(
        BY_SIZE,
        comparison.sizes() == 1 ? "Hits and bytes" : "Hits and bytes by cache size",
        paragraphs,
        List.of(
            bySize("hit-ratio", Metric.HIT_RATIO, Observed::hitRatio),
            bySize("byte-hit-ratio", Metric.BYTE_HIT_RATIO, Observed::byteHitRatio)),
        List.of());
  }

  private Plot bySize(String name, Metric metric, ToDoubleFunction<Observed> logged) {
    List<Curve> shown = comparison.ranked(metric).stream().filter(pens::shows).toList();
    int last = comparison.sizes() - 1;
    boolean single = last == 0;
    double left = single ? 0.5 : (double) comparison.cacheBytes(0);
    double right = single ? shown.size() + 0.5 : (double) comparison.cacheBytes(last);
    List<Series> series = new ArrayList<>();
    List<Point> bound = points(size -> comparison.only(size).bound(metric).orElseThrow());
    series.add(
        new Series(
            "upper bound", Pen.LIMIT, single ? level(left, right, bound.get(0).y()) : bound));
    for (int i = 0; i < shown.size(); i++) {
      Curve curve = shown.get(i);
      List<Point> points = points(size -> curve.at(size, metric));
      series.add(
          new Series(
              label(curve),
              pens.pen(curve),
              single ? List.of(new Point(i + 1, points.get(0).y())) : points));
    }
    Observed observed = trace.observed();
    if (observed != null && observed.hitRatio() > 0) {
      series.add(
          new Series(
              "real cache, as logged",
              Pen.LOGGED,
              level(left, right, 100 * logged.applyAsDouble(observed))));
    }
    Axis x =
        single
            ? Axis.row("Policies at " + comparison.sizeLabel(0), shown.size())
            : Axis.bytes(
                "Cache size (log scale)", comparison.cacheBytes(0), comparison.cacheBytes(last));
    String title = Wording.title(metric);
    return new Plot(
        name, title, describe(title, shown, metric), x, percent(title, series, single), series);
  }

  private List<Point> points(IntToDoubleFunction ratio) {
    return IntStream.range(0, comparison.sizes())
        .mapToObj(i -> new Point((double) comparison.cacheBytes(i), 100 * ratio.applyAsDouble(i)))
        .toList();
  }

  private static List<Point> level(double left, double right, double height) {
    return List.of(new Point(left, height), new Point(right, height));
  }

  private static Axis percent(String title, List<Series> series, boolean fromZero) {
    DoubleSummaryStatistics range = Plot.range(series, Point::y);
    return Axis.linear(
        title, fromZero ? 0 : range.getMin(), Math.max(range.getMax(), fromZero ? 1 : 0), "%");
  }

  private static String label(Curve curve) {
    return curve.policy()
        + (curve.ideal() ? " (ideal)" : "")
        + (curve.prefetches() ? " (" + Wording.traffic(curve) + ")" : "");
  }

  private static String describe(String title, List<Curve> curves, Metric metric) {
    List<CellResult> cells = curves.get(0).cells();
    String smallest = Human.bytes(cells.get(0).cacheBytes());
    String largest = Human.bytes(cells.get(cells.size() - 1).cacheBytes());
    return title
        + (cells.size() == 1
            ? " at " + smallest
            : " from " + smallest + " to " + largest + ", on average")
        + curves.stream()
            .map(curve -> label(curve) + " " + Human.percent(curve.mean(metric)))
            .collect(Collectors.joining(", ", ": ", "."));
  }

  Section overTime() {
    Comparison middle = comparison.only(comparison.sizes() / 2);
    List<Curve> shown = middle.ranked(Metric.HIT_RATIO).stream().filter(pens::shows).toList();
    List<Long> ends = Replay.slices(trace.summary().requests());
    Timeline timeline = trace.profile().timeline();
    double end = (double) (timeline == null ? trace.summary().requests() : timeline.last());
    Unit unit =
        timeline == null
            ? new Unit("Requests", 1)
            : TIME_UNITS.stream()
                .filter(candidate -> end >= 3 * candidate.size())
                .findFirst()
                .orElse(new Unit("Seconds", 1e6));
    List<Series> series = new ArrayList<>();
    for (Curve curve : shown) {
      List<Point> points = new ArrayList<>();
      for (int i = 0; i < ends.size(); i++) {
        double start = i == 0 ? 0 : (double) ends.get(i - 1);
        double length = (double) ends.get(i) - start;
        double at = timeline == null ? start + length / 2 : (double) timeline.sliceMiddles().get(i);
        double hits = (double) curve.cells().get(0).replay().hitsBySlice().get(i);
        points.add(new Point(at / unit.size(), 100 * hits / length));
      }
      Pen pen = pens.pen(curve);
      series.add(
          new Series(label(curve), ends.size() == 1 ? pen : pen.with(Pen.Marker.NONE), points));
    }
    Axis y = percent("Hit ratio", series, true);
    if (trace.trainingRequests() > 0) {
      double until =
          (double) (timeline == null ? trace.trainingRequests() : timeline.firstMeasured());
      series.add(0, new Series("training part", Pen.BAND, level(0, until / unit.size(), y.end())));
    }
    String title = "Hit ratio at " + middle.sizeLabel(0);
    Axis x = Axis.linear(unit.name() + " from the start of the trace", 0, end / unit.size(), "");
    String description =
        describe("Hit ratio over time; in all the measured part", shown, Metric.HIT_RATIO);
    String guide =
        "Each point stands for about "
            + Human.count(trace.summary().requests() / ends.size(), "request")
            + (trace.trainingRequests() == 0
                ? ". The cache starts empty, and every request is measured."
                : ". In the shaded part models learn and caches warm up. It counts in no result,"
                    + " and flatters the policies that learnt from it.");
    Plot plot = new Plot("hit-ratio-over-time", title, description, x, y, series);
    return new Section(OVER_TIME, "Hit ratio over time", List.of(guide), List.of(plot), List.of());
  }
}
