package org.cachesim.benchmarks.whole;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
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

  /** The shortest time of several runs. A busy machine only ever adds to it. */
  static <T> double best(List<T> runs, ToDoubleFunction<T> seconds) {
    return runs.stream().mapToDouble(seconds).min().orElseThrow();
  }

  static void print(TextTable table) {
    System.out.println();
    table.lines().forEach(System.out::println);
  }
}
