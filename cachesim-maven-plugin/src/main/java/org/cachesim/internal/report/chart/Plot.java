package org.cachesim.internal.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a chart shows, with nothing of how it is drawn.
 *
 * @param name that of its files
 * @param description what it says, for a reader who cannot see it
 * @param series in the order of the legend; each has a label of its own
 */
public record Plot(
    String name, String title, String description, Axis x, Axis y, List<Series> series) {

  /** A place in the units of the axes. */
  public record Point(double x, double y) {}

  /**
   * One line, or set of points.
   *
   * @param points at least one
   */
  public record Series(String label, Pen pen, List<Point> points) {}

  /** The ends of a horizontal line. */
  public static List<Point> level(double left, double right, double height) {
    return List.of(new Point(left, height), new Point(right, height));
  }

  /** The least and the greatest of one coordinate. */
  public static DoubleSummaryStatistics range(
      List<Series> series, ToDoubleFunction<Point> coordinate) {
    return series.stream()
        .flatMap(one -> one.points().stream())
        .mapToDouble(coordinate)
        .summaryStatistics();
  }
}
