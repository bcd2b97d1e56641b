package org.cachesim.internal.report.chart;

import java.util.HexFormat;
import java.util.List;

/**
 * How a series looks. Colour, marker and dashes all differ between near neighbours, so that none of
 * them has to be told apart on its own.
 *
 * @param rgb the colour, as in {@code 0x0072b2}
 */
public record Pen(int rgb, Marker marker, Line line) {
  /** The most series that have a colour each. */
  public static final int MOST = 24;

  /** The upper bound, and fitted lines. */
  public static final Pen LIMIT = new Pen(0x111111, Marker.NONE, Line.DASHED);

  /** What a real cache logged. */
  public static final Pen LOGGED = new Pen(0x555555, Marker.NONE, Line.DOTTED);

  /** A size that the answer names. */
  public static final Pen MARK = new Pen(0xb3261e, Marker.DIAMOND, Line.NONE);

  /** A stretch of the horizontal axis. */
  public static final Pen BAND = new Pen(0x8a94a0, Marker.NONE, Line.SHADE);

  /** Measurements that belong to no policy. */
  public static final Pen POINTS = new Pen(0x33475b, Marker.CIRCLE, Line.NONE);

  /**
   * Okabe and Ito's colours for colour-blind readers, with wine and indigo for yellow and black.
   */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x332288, 0x882255);

  private static final List<Marker> MARKERS =
      List.of(Marker.CIRCLE, Marker.SQUARE, Marker.DIAMOND, Marker.UP, Marker.DOWN);

  private static final List<Line> LINES = List.of(Line.SOLID, Line.DASHED, Line.DOTTED);

  /** The shape at each point, with its outline for a legend, centred on the origin. */
  public enum Marker {
    NONE(""),
    CIRCLE("M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"),
    SQUARE("M-4-4h8v8h-8z"),
    DIAMOND("M-5 0l5-5l5 5l-5 5z"),
    UP("M-5 4l5-9l5 9z"),
    DOWN("M-5-4l5 9l5-9z");

    private final String outline;

    Marker(String outline) {
      this.outline = outline;
    }

    public String outline() {
      return outline;
    }
  }

  /** What joins the points. */
  public enum Line {
    NONE(0, 0),
    SOLID(0, 0),
    DASHED(6, 3),
    DOTTED(2, 2),
    /** The area below is tinted. */
    SHADE(0, 0);

    private final int dash;
    private final int gap;

    Line(int dash, int gap) {
      this.dash = dash;
      this.gap = gap;
    }

    /** The length of a dash, or 0 for an unbroken line. */
    public int dash() {
      return dash;
    }

    public int gap() {
      return gap;
    }
  }

  /** The pen of the series at this place, which is below {@link #MOST}. */
  public static Pen number(int index) {
    int round = index / COLOURS.size();
    int colour = COLOURS.get(index % COLOURS.size());
    return new Pen(
        round == 0 ? colour : blend(colour, round == 1 ? 0 : 255),
        MARKERS.get(index % MARKERS.size()),
        LINES.get(round));
  }

  /** For series that are not policies, and so must not take a policy's colour. */
  public static Pen neutral(int index) {
    return new Pen(
        POINTS.rgb() + 0x202020 * (index % 4), Marker.NONE, LINES.get(index % LINES.size()));
  }

  private static int blend(int rgb, int grey) {
    int blended = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      blended |= ((4 * ((rgb >> shift) & 255) + grey) / 5) << shift;
    }
    return blended;
  }

  public Pen with(Marker other) {
    return new Pen(rgb, other, line);
  }

  public Pen with(Line other) {
    return new Pen(rgb, marker, other);
  }

  /** The colour as CSS and SVG write it. */
  public String colour() {
    return colour(rgb);
  }

  static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  public boolean isShade() {
    return line == Line.SHADE;
  }

  public boolean isStroked() {
    return line != Line.NONE && line != Line.SHADE;
  }
}
