package org.cachesim.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cachesim.internal.report.chart.Pen;
import org.cachesim.internal.report.compare.Wording;
import org.cachesim.internal.support.text.Human;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows can be sorted by any column.
 *
 * @param groups headings over several columns, or none
 * @param foot rows that stay at the bottom
 * @param open whether it is shown before its caption is clicked
 * @param style a CSS class, or none
 */
public record Table(
    String caption,
    List<Group> groups,
    List<String> heads,
    List<Row> rows,
    List<Row> foot,
    boolean open,
    String style) {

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

    Entry noted(String smallPrint) {
      return new Entry(text, order, smallPrint, style, bar);
    }

    Entry styled(String name) {
      return new Entry(text, order, note, name, bar);
    }
  }

  static Table of(String caption, String style, List<String> heads, List<Row> rows) {
    return new Table(caption, List.of(), heads, rows, List.of(), true, style);
  }
}
