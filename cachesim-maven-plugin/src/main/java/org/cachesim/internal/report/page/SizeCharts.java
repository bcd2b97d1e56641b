package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Advice;
import org.cachesim.internal.experiment.result.CellResult;
import org.cachesim.internal.experiment.result.ExperimentResult;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.Observed;
import org.cachesim.internal.experiment.result.Sizing;
import org.cachesim.internal.report.chart.Axis;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.chart.Plot.Point;
import org.cachesim.internal.report.chart.Plot.Series;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.support.text.Human;

/**
 * The charts of hit ratio and byte hit ratio against cache size, and the sizes that targets need.
 */
record SizeCharts(Comparison comparison, Pens pens, ExperimentResult result) {
  static final String ID = "sizes";

  Section section() {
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
        ID,
        comparison.sizes() == 1 ? "Hits and bytes" : "Hits and bytes by cache size",
        paragraphs,
        List.of(
            plot("hit-ratio", Metric.HIT_RATIO, Observed::hitRatio),
            plot("byte-hit-ratio", Metric.BYTE_HIT_RATIO, Observed::byteHitRatio)),
        result.sizing().isEmpty() ? List.of() : List.of(targets()));
  }

  private Table targets() {
    List<Table.Row> rows =
        comparison.curves().stream()
            .map(
                curve ->
                    pens.row(
                        curve,
                        answers(curve)
                            .map(
                                one ->
                                    new Table.Entry(
                                        one.answer(),
                                        one.cacheBytes() == null
                                            ? null
                                            : one.cacheBytes().doubleValue(),
                                        "",
                                        "",
                                        null))
                            .toList()))
            .toList();
    return Table.of(
        "The smallest cache for each target, to 2%",
        "",
        Stream.concat(Stream.of("Policy"), answers(comparison.curves().get(0)).map(Sizing::goal))
            .toList(),
        rows);
  }

  private Stream<Sizing> answers(Curve curve) {
    return result.sizing().stream().filter(one -> one.policy().equals(curve.policy()));
  }

  /** The sizes that the answer names. */
  private List<Series> marks(Metric metric) {
    List<Series> marks = new ArrayList<>();
    List<Point> targets =
        result.sizing().stream()
            .filter(one -> one.metric() == metric && !one.smallestPossible())
            .flatMap(
                one ->
                    Stream.ofNullable(one.cacheBytes())
                        .map(bytes -> new Point(bytes.doubleValue(), 100 * one.target())))
            .toList();
    if (!targets.isEmpty()) {
      marks.add(new Series("smallest cache for a target", Pen.MARK, targets));
    }
    Advice advice = result.advice();
    if (advice != null && metric == Metric.HIT_RATIO) {
      marks.add(
          new Series(
              "a doubling gains under a point from here",
              Pen.MARK,
              List.of(
                  new Point(
                      (double) advice.enough().cacheBytes(),
                      100 * metric.value(advice.enough().counts())))));
    }
    return marks;
  }

  private Plot plot(String name, Metric metric, ToDoubleFunction<Observed> logged) {
    List<Curve> shown = comparison.ranked(metric).stream().filter(pens::shows).toList();
    int last = comparison.sizes() - 1;
    boolean single = last == 0;
    double left = single ? 0.5 : (double) comparison.cacheBytes(0);
    double right = single ? shown.size() + 0.5 : (double) comparison.cacheBytes(last);
    List<Series> series = new ArrayList<>();
    List<Point> bound = points(size -> comparison.only(size).bound(metric).orElseThrow());
    series.add(
        new Series(
            "upper bound", Pen.LIMIT, single ? Plot.level(left, right, bound.get(0).y()) : bound));
    for (int i = 0; i < shown.size(); i++) {
      Curve curve = shown.get(i);
      List<Point> points = points(size -> curve.at(size, metric));
      series.add(
          new Series(
              curve.label(),
              pens.pen(curve),
              single ? List.of(new Point(i + 1, points.get(0).y())) : points));
    }
    Observed observed = result.trace().comparableHits().orElse(null);
    if (observed != null) {
      series.add(
          new Series(
              "real cache, as logged",
              Pen.LOGGED,
              Plot.level(left, right, 100 * logged.applyAsDouble(observed))));
    }
    if (!single) {
      series.addAll(marks(metric));
    }
    DoubleSummaryStatistics sizes = Plot.range(series, Point::x);
    Axis x =
        single
            ? Axis.row("Policies at " + comparison.sizeLabel(0), shown.size())
            : Axis.bytes("Cache size (log scale)", (long) sizes.getMin(), (long) sizes.getMax());
    String title = Wording.title(metric);
    return new Plot(
        name,
        title,
        describe(title, shown, metric),
        x,
        Axis.percent(title, series, single),
        series);
  }

  private List<Point> points(IntToDoubleFunction ratio) {
    return IntStream.range(0, comparison.sizes())
        .mapToObj(i -> new Point((double) comparison.cacheBytes(i), 100 * ratio.applyAsDouble(i)))
        .toList();
  }

  static String describe(String title, List<Curve> curves, Metric metric) {
    List<CellResult> cells = curves.get(0).cells();
    String smallest = Human.bytes(cells.get(0).cacheBytes());
    String largest = Human.bytes(cells.get(cells.size() - 1).cacheBytes());
    return title
        + (cells.size() == 1
            ? " at " + smallest
            : " from " + smallest + " to " + largest + ", on average")
        + curves.stream()
            .map(curve -> curve.label() + " " + Human.percent(curve.mean(metric)))
            .collect(Collectors.joining(", ", ": ", "."));
  }
}
