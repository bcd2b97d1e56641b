package org.cachesim.internal.report.chart;

import com.samskivert.mustache.Escapers;
import de.erichseifert.vectorgraphics2d.intermediate.CommandSequence;
import de.erichseifert.vectorgraphics2d.intermediate.commands.AffineTransformCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.Command;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.FillShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetColorCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetStrokeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetTransformCommand;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.Locale;
import org.cachesim.internal.support.text.Printable;

/**
 * Writes the shapes that XChart drew, text included, as compact SVG: one path for each run of
 * shapes in one style, to a tenth of a pixel. It has no ids, so that a page can hold several.
 */
final class SvgWriter {
  private final StringBuilder svg = new StringBuilder();
  private final AffineTransform transform = new AffineTransform();
  private Color colour = Color.BLACK;
  private BasicStroke stroke = new BasicStroke();
  private String openStyle = "";

  /** Where the open path has got to, in tenths of a pixel. */
  private long x;

  private long y;

  private SvgWriter() {}

  static String write(CommandSequence commands, int width, int height, String description) {
    SvgWriter writer = new SvgWriter();
    commands.forEach(writer::follow);
    writer.open("");
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
            + " stroke-linejoin=\"round\" role=\"img\" aria-label=\"%s\">\n%s</svg>\n",
        width,
        height,
        10 * width,
        10 * height,
        Escapers.HTML.escape(Printable.of(description)),
        writer.svg);
  }

  private void follow(Command<?> command) {
    if (command instanceof SetColorCommand set) {
      colour = set.getValue();
    } else if (command instanceof SetStrokeCommand set) {
      stroke = (BasicStroke) set.getValue();
    } else if (command instanceof SetTransformCommand set) {
      transform.setTransform(set.getValue());
    } else if (command instanceof AffineTransformCommand change) {
      transform.concatenate(change.getValue());
    } else if (command instanceof FillShapeCommand fill) {
      add(fill.getValue(), paint("fill"));
    } else if (command instanceof DrawShapeCommand draw) {
      add(draw.getValue(), "fill=\"none\" " + paint("stroke") + line());
    }
  }

  private String paint(String part) {
    return part
        + "=\""
        + Pen.colour(colour.getRGB())
        + (colour.getAlpha() == 255 ? "" : "\" opacity=\"" + colour.getAlpha() / 255f)
        + "\"";
  }

  private String line() {
    float[] dashes = stroke.getDashArray();
    return " stroke-width=\""
        + tenths(stroke.getLineWidth())
        + (dashes == null
            ? ""
            : "\" stroke-dasharray=\"" + tenths(dashes[0]) + " " + tenths(dashes[1]))
        + "\"";
  }

  private void add(Shape shape, String style) {
    boolean joins = style.equals(openStyle) && style.startsWith("fill=\"none\"");
    open(style);
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(transform); !path.isDone(); path.next()) {
      switch (path.currentSegment(points)) {
        case PathIterator.SEG_MOVETO -> moveTo(tenths(points[0]), tenths(points[1]), joins);
        case PathIterator.SEG_LINETO -> segment('l', points, 1);
        case PathIterator.SEG_QUADTO -> segment('q', points, 2);
        case PathIterator.SEG_CUBICTO -> segment('c', points, 3);
        default -> svg.append('z');
      }
      joins = false;
    }
  }

  private void open(String style) {
    if (!style.equals(openStyle)) {
      svg.append(openStyle.isEmpty() ? "" : "\"/>\n");
      svg.append(style.isEmpty() ? "" : "<path " + style + " d=\"");
      openStyle = style;
    }
  }

  /** A line that starts where the last one ended goes on from it, and so do its dashes. */
  private void moveTo(long toX, long toY, boolean joins) {
    if (!joins || toX != x || toY != y) {
      svg.append('M').append(toX).append(' ').append(toY);
    }
    x = toX;
    y = toY;
  }

  private void segment(char kind, double[] points, int count) {
    svg.append(kind);
    for (int i = 0; i < 2 * count; i++) {
      long offset = tenths(points[i]) - (i % 2 == 0 ? x : y);
      svg.append(i > 0 && offset >= 0 ? " " : "").append(offset);
    }
    x = tenths(points[2 * count - 2]);
    y = tenths(points[2 * count - 1]);
  }

  private static long tenths(double pixels) {
    return Math.round(10 * pixels);
  }
}
