package org.cachesim.benchmarks.whole;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.cachesim.internal.support.text.TextTable;

/** Writes the figures that the commands print. */
final class Figures {
  private Figures() {}

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f s", seconds);
  }

  /** One time over another, or a dash where either was too short to measure. */
  static String ratio(double time, double other) {
    return time > 0 && other > 0 ? String.format(Locale.ROOT, "%.2fx", time / other) : "-";
  }

  static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    return StatUtils.percentile(runs.stream().mapToDouble(figure).toArray(), 50);
  }

  static void print(TextTable table) {
    System.out.println();
    table.lines().forEach(System.out::println);
  }
}
