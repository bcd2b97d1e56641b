package org.cachesim.benchmarks.report;

import java.awt.Color;
import java.awt.Font;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.cachesim.internal.support.file.AtomicFile;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws hit ratio against the time of a decision. The best policies are up and to the left. */
final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x000000);

  record Point(String policy, double nanos, double hitRatio) {}

  private Plot() {}

  static void write(Path file, String title, List<Point> points) {
    XYChart chart =
        new XYChartBuilder()
            .width(1000)
            .height(620)
            .title(title)
            .xAxisTitle("Mean time of a decision (ns, logarithmic)")
            .yAxisTitle("Hit ratio (%)")
            .build();
    style(chart.getStyler(), points.stream().mapToDouble(Point::nanos).summaryStatistics());
    List<Marker> markers =
        List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.TRIANGLE_DOWN);
    List<Point> bestFirst =
        points.stream().sorted(Comparator.comparingDouble(Point::hitRatio).reversed()).toList();
    for (int i = 0; i < bestFirst.size(); i++) {
      Point point = bestFirst.get(i);
      chart
          .addSeries(
              point.policy(), new double[] {point.nanos()}, new double[] {100 * point.hitRatio()})
          .setMarker(markers.get(i % markers.size()))
          .setMarkerColor(new Color(COLOURS.get(i % COLOURS.size())));
    }
    AtomicFile.write(
        file, out -> BitmapEncoder.saveBitmap(chart, out, BitmapEncoder.BitmapFormat.PNG));
  }

  private static void style(XYStyler style, DoubleSummaryStatistics nanos) {
    style.setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    style.setChartBackgroundColor(Color.WHITE);
    style.setLegendBorderColor(Color.WHITE);
    style.setLegendFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    style.setMarkerSize(14);
    style.setLocale(Locale.ROOT);
    style.setXAxisLogarithmic(true);
    style.setXAxisDecimalPattern("#,##0");
    style.setXAxisMin(StrictMath.pow(10, Math.floor(StrictMath.log10(nanos.getMin()))));
    style.setXAxisMax(StrictMath.pow(10, Math.floor(StrictMath.log10(nanos.getMax())) + 1));
  }
}
