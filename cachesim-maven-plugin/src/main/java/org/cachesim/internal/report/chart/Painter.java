package org.cachesim.internal.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws one plot with XChart. That chooses its own ticks, none of them fit for bytes, so it is
 * given the plot's places counted in ticks, and the labels of the whole numbers.
 */
final class Painter {
  private static final int WIDTH = 500;
  private static final int HEIGHT = 340;
  private static final int MANY_SERIES = 10;
  private static final int HEIGHT_FOR_MANY = 500;
  private static final int LEGEND_ROW = 19;
  private static final int LEGEND_MARGINS = 56;
  private static final int PNG_SCALE = 2;
  private static final Color INK = new Color(0x333333);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  private final Plot plot;
  private final XYChart chart = new XYChart(WIDTH, HEIGHT);

  Painter(Plot plot) {
    this.plot = plot;
    chart.setXAxisTitle(plot.x().title());
    chart.setYAxisTitle(plot.y().title());
    style(chart.getStyler());
    plot.series().forEach(this::add);
    // Where all values are evenly spaced, XChart would put its ticks on them.
    chart.addSeries(" uneven", new double[] {0.013}, new double[] {0.013}).setEnabled(false);
  }

  Drawing draw() {
    int height = plot.series().size() > MANY_SERIES ? HEIGHT_FOR_MANY : HEIGHT;
    String inline = svg(WIDTH, height);
    FontRenderContext context = new FontRenderContext(null, true, false);
    double widest =
        plot.series().stream()
            .mapToDouble(series -> FONT.getStringBounds(series.label(), context).getWidth())
            .max()
            .orElse(0);
    int width = WIDTH + (int) widest + LEGEND_MARGINS;
    height = Math.max(height, LEGEND_ROW * (plot.series().size() + 2));
    chart.getStyler().setLegendVisible(true);
    return new Drawing(plot, inline, svg(width, height), png(width, height));
  }

  private String svg(int width, int height) {
    VectorGraphics2D recorder = new VectorGraphics2D();
    paint(recorder, width, height);
    return SvgWriter.write(recorder.getCommands(), width, height, plot.description());
  }

  private ByteArrayOutputStream png(int width, int height) {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    paint(graphics, width, height);
    graphics.dispose();
    return PngWriter.write(image);
  }

  private void paint(Graphics2D graphics, int width, int height) {
    // About the room between two ticks, which makes XChart take steps of 1.
    chart.getStyler().setXAxisTickMarkSpacingHint((WIDTH - 90) / plot.x().steps());
    chart.getStyler().setYAxisTickMarkSpacingHint((height - 80) / plot.y().steps());
    chart.paint(graphics, width, height);
  }

  private void style(XYStyler style) {
    style.setChartBackgroundColor(Color.WHITE).setChartFontColor(INK).setChartPadding(12);
    style.setPlotBorderVisible(false).setPlotContentSize(0.92).setMarkerSize(8);
    style.setLegendVisible(false).setLegendPosition(Styler.LegendPosition.OutsideE);
    style.setLegendFont(FONT).setLegendBorderColor(Color.WHITE).setLegendPadding(6);
    style.setAxisTitleFont(FONT).setAxisTickLabelsFont(FONT).setAxisTickLabelsColor(INK);
    style.setAxisTicksLineVisible(false).setAxisTicksMarksVisible(false).setAxisTickPadding(2);
    style.setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setPlotGridLinesColor(new Color(0xe4e7eb)).setPlotGridLinesStroke(new BasicStroke(1));
    style.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
    style.setXAxisMin(0.0).setXAxisMax((double) plot.x().steps());
    style.setYAxisMin(0.0).setYAxisMax((double) plot.y().steps());
    style
        .setXAxisTicksVisible(plot.x().ticked())
        .setPlotGridVerticalLinesVisible(plot.x().ticked());
    style.setxAxisTickLabelsFormattingFunction(place -> label(plot.x(), place));
    style.setyAxisTickLabelsFormattingFunction(place -> label(plot.y(), place));
  }

  /** XChart also asks for ticks beyond the ends, and goes on asking until all labels differ. */
  private static String label(Axis axis, double place) {
    int tick = (int) place;
    if (tick != place) {
      return "#" + place;
    }
    return tick >= 0 && tick <= axis.steps() ? axis.labels().get(tick) : "#" + tick;
  }

  private void add(Plot.Series series) {
    double[] x =
        series.points().stream().mapToDouble(Plot.Point::x).map(plot.x().place()).toArray();
    double[] y =
        series.points().stream().mapToDouble(Plot.Point::y).map(plot.y().place()).toArray();
    Pen pen = series.pen();
    if (!plot.x().ticked() && x.length == 1) {
      XYSeries stem =
          chart.addSeries(" " + series.label(), new double[] {x[0], x[0]}, new double[] {0, y[0]});
      stem.setShowInLegend(false);
      dress(stem, pen.with(Pen.Marker.NONE).with(Pen.Line.SOLID));
    }
    dress(chart.addSeries(series.label(), x, y), pen);
  }

  private static void dress(XYSeries series, Pen pen) {
    Color colour = new Color(pen.rgb());
    float[] dashes =
        pen.line().dash() == 0 ? null : new float[] {pen.line().dash(), pen.line().gap()};
    series.setMarker(marker(pen.marker())).setMarkerColor(colour).setLineColor(colour);
    series.setLineStyle(
        new BasicStroke(1.75f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    if (pen.isShade()) {
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area);
      series.setLineColor(new Color(0, true)).setFillColor(new Color(0x33000000 | pen.rgb(), true));
    } else if (!pen.isStroked()) {
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    }
  }

  private static Marker marker(Pen.Marker marker) {
    return switch (marker) {
      case NONE -> SeriesMarkers.NONE;
      case CIRCLE -> SeriesMarkers.CIRCLE;
      case SQUARE -> SeriesMarkers.SQUARE;
      case DIAMOND -> SeriesMarkers.DIAMOND;
      case UP -> SeriesMarkers.TRIANGLE_UP;
      case DOWN -> SeriesMarkers.TRIANGLE_DOWN;
    };
  }
}
