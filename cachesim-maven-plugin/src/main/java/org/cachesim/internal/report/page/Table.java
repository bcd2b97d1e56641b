package org.cachesim.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows can be sorted by any column.
 *
 * @param groups headings over several columns, or none
 * @param views at least one; the reader chooses among several
 * @param style a CSS class, or none
 */
public record Table(
    String caption, List<Group> groups, List<String> heads, List<View> views, String style) {
  /**
   * The table's rows for one choice, such as a cache size.
   *
   * @param foot rows that stay at the bottom
   * @param chosen whether it is the one shown at first
   */
  public record View(String label, List<Row> rows, List<Row> foot, boolean chosen) {}

  public boolean hasChoice() {
    return views.size() > 1;
  }

  boolean isEmpty() {
    return views.get(0).rows().isEmpty();
  }

  /** A heading over this many columns. */
  public record Group(String title, int span) {}

  /**
   * A name and its values.
   *
   * @param pen that of the policy that it names, if the charts show one
   * @param tag a word beside the name, or none
   */
  public record Row(String name, @Nullable Pen pen, String tag, List<Entry> entries) {
    static Row of(String name, Entry... entries) {
      return new Row(name, null, "", List.of(entries));
    }
  }

  /**
   * One value.
   *
   * @param order what it is sorted by; null if it has no value, and goes last
   * @param note small print below it, or none
   * @param style a CSS class, or none
   * @param bar the percentage of its cell that a bar fills, or null for no bar
   */
  public record Entry(
      String text, @Nullable Double order, String note, String style, @Nullable Long bar) {
    static final Entry NONE = new Entry(Wording.NONE, null, "", "", null);

    static Entry of(double value, Function<Double, String> text) {
      return new Entry(text.apply(value), value, "", "", null);
    }

    static Entry of(Optional<Double> value, Function<Double, String> text) {
      return value.map(known -> of(known, text)).orElse(NONE);
    }

    static Entry text(String text) {
      return new Entry(text, null, "", "", null);
    }

    static Entry count(long count) {
      return of((double) count, unused -> Human.count(count));
    }

    static Entry bytes(long bytes) {
      return of((double) bytes, unused -> Human.bytes(bytes));
    }

    static Entry share(long part, long whole) {
      double share = (double) part / (double) Math.max(1, whole);
      return new Entry(Wording.share(share), share, "", "", Math.round(100 * share));
    }

    /** A ratio with a bar. */
    static Entry bar(double ratio) {
      return new Entry(Human.percent(ratio), ratio, "", "", Math.round(100 * ratio));
    }

    /** The style of a change in a metric. */
    static String verdict(double rise, Metric metric) {
      return rise == 0 ? "same" : (rise > 0) == metric.higherIsBetter() ? "better" : "worse";
    }

    Entry noted(String smallPrint) {
      return new Entry(text, order, smallPrint, style, bar);
    }

    Entry styled(String name) {
      return new Entry(text, order, note, name, bar);
    }
  }

  static Table of(String caption, String style, List<String> heads, List<Row> rows) {
    return new Table(
        caption, List.of(), heads, List.of(new View("", rows, List.of(), true)), style);
  }
}
