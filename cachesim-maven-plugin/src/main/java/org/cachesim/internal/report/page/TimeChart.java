package org.cachesim.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.experiment.result.TraceFacts;
import org.cachesim.internal.report.chart.Axis;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.chart.Plot;
import org.cachesim.internal.report.chart.Plot.Point;
import org.cachesim.internal.report.chart.Plot.Series;
import org.cachesim.internal.report.compare.Comparison;
import org.cachesim.internal.report.compare.Curve;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.simulation.profile.Timeline;
import org.cachesim.internal.simulation.replay.Replay;
import org.cachesim.internal.support.text.Human;

/** The hit ratio over time. Its axis counts requests, lest a quiet month crowd out a busy week. */
record TimeChart(Comparison comparison, Pens pens, TraceFacts trace) {
  static final String ID = "time";

  /** These lines cross too often for more to be told apart. */
  private static final int MOST_SHOWN = 6;

  Section section() {
    Comparison middle = comparison.only(comparison.sizes() / 2);
    List<Curve> shown = shown(middle);
    long requests = trace.summary().requests();
    List<Long> ends = Replay.slices(requests);
    List<Series> series = new ArrayList<>();
    for (Curve curve : shown) {
      List<Point> points = new ArrayList<>();
      for (int i = 0; i < ends.size(); i++) {
        double start = i == 0 ? 0 : (double) ends.get(i - 1);
        double length = (double) ends.get(i) - start;
        double hits = (double) curve.cells().get(0).replay().hitsBySlice().get(i);
        points.add(new Point(start + length / 2, 100 * hits / length));
      }
      Pen pen = ends.size() == 1 ? pens.pen(curve) : pens.pen(curve).with(Pen.Marker.NONE);
      series.add(new Series(curve.label(), pen, points));
    }
    Axis y = Axis.percent("Hit ratio", series, false);
    if (trace.trainingRequests() > 0) {
      series.add(
          0,
          new Series(
              "training part",
              Pen.BAND,
              Plot.level(0, (double) trace.trainingRequests(), y.end())));
    }
    Plot plot =
        new Plot(
            "hit-ratio-over-time",
            "Hit ratio at " + middle.sizeLabel(0),
            SizeCharts.describe(
                "Hit ratio over time. Over the measured part", shown, Metric.HIT_RATIO),
            Axis.counts(
                "Requests replayed, in a cache of " + Human.bytes(middle.cacheBytes(0)),
                0,
                (double) requests),
            y,
            series);
    String guide =
        "Each point stands for about "
            + Human.count(requests / ends.size(), "request")
            + ". "
            + parts()
            + (shown.size() < middle.curves().size()
                ? " Only " + middle.reference().policy() + " and the highest others are drawn."
                : "");
    return new Section(ID, "Hit ratio over time", List.of(guide), List.of(plot), List.of());
  }

  private List<Curve> shown(Comparison middle) {
    List<Curve> ranked = middle.ranked(Metric.HIT_RATIO).stream().filter(pens::shows).toList();
    Curve reference = middle.reference();
    return ranked.indexOf(reference) < MOST_SHOWN
        ? ranked.stream().limit(MOST_SHOWN).toList()
        : Stream.concat(ranked.stream().limit(MOST_SHOWN - 1), Stream.of(reference)).toList();
  }

  private String parts() {
    Optional<Timeline> timeline = Optional.ofNullable(trace.profile().timeline());
    String measured =
        timeline
            .map(times -> " The measured part lasts " + Wording.duration(times.measured()) + ".")
            .orElse("");
    if (trace.trainingRequests() == 0) {
      return "The cache starts empty." + measured;
    }
    return "In the shaded part"
        + timeline
            .map(times -> ", the first " + Wording.duration(times.training()) + ",")
            .orElse("")
        + " models learn and caches warm up, and nothing is measured."
        + measured;
  }
}
