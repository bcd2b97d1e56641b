package org.cachesim.internal.report.chart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cachesim.internal.support.text.Human;

/**
 * An axis that starts and ends on a tick.
 *
 * @param labels those of its evenly spaced ticks, three or more and all different
 * @param place where a value lies, counted in ticks from the first
 * @param end the value at the last tick
 * @param ticked false if the places mean nothing, and no ticks are drawn
 */
public record Axis(
    String title, List<String> labels, DoubleUnaryOperator place, double end, boolean ticked) {
  private static final int MOST_STEPS = 6;

  /** Plain numbers, each followed by the unit. */
  public static Axis linear(String title, double low, double high, String unit) {
    return linear(title, low, high, BigDecimal.ONE.movePointLeft(2), unit);
  }

  /** A vertical axis for series of percentages. */
  public static Axis percent(String title, List<Plot.Series> series, boolean fromZero) {
    DoubleSummaryStatistics range = Plot.range(series, Plot.Point::y);
    // The ticks must not run past 100% where every value is 100%.
    double low = fromZero ? 0 : Math.min(range.getMin(), 99);
    return linear(title, low, Math.max(1, range.getMax()), "%");
  }

  /** Whole numbers. */
  public static Axis counts(String title, double low, double high) {
    return linear(title, low, high, BigDecimal.ONE, "");
  }

  private static Axis linear(
      String title, double low, double high, BigDecimal finest, String unit) {
    for (BigDecimal decade = finest; ; decade = decade.movePointRight(1)) {
      for (int factor : List.of(1, 2, 5)) {
        BigDecimal step = decade.multiply(BigDecimal.valueOf(factor));
        double width = step.doubleValue();
        long first = (long) Math.floor(low / width);
        long last = Math.max(first + 2, (long) Math.ceil(high / width));
        if (last - first <= MOST_STEPS) {
          List<String> labels =
              LongStream.rangeClosed(first, last)
                  .mapToObj(i -> number(step.multiply(BigDecimal.valueOf(i))) + unit)
                  .toList();
          return new Axis(
              title, labels, value -> value / width - (double) first, (double) last * width, true);
        }
      }
    }
  }

  /** Sizes on a log scale, with ticks at powers of two. */
  public static Axis bytes(String title, long low, long high) {
    return logarithmic(title, (double) low, (double) high, 2, Axis::size);
  }

  /** Counts on a log scale. */
  public static Axis decades(String title, long high) {
    return logarithmic(title, 1, (double) high, 10, value -> number(BigDecimal.valueOf(value)));
  }

  /** Places 1 to {@code count}, for things that stand side by side. */
  public static Axis row(String title, int count) {
    return new Axis(
        title, List.of("0", "1", "2"), value -> (2 * value - 1) / count, count + 0.5, false);
  }

  private static Axis logarithmic(
      String title, double low, double high, int base, DoubleFunction<String> label) {
    DoubleUnaryOperator log = value -> StrictMath.log(Math.max(1, value)) / StrictMath.log(base);
    double slack = 1e-9; // A power of the base lies on its tick, however its logarithm is rounded.
    int first = (int) Math.floor(log.applyAsDouble(low) + slack);
    int span = Math.max(2, (int) Math.ceil(log.applyAsDouble(high) - slack) - first);
    int step = (span + MOST_STEPS - 1) / MOST_STEPS;
    double[] ticks =
        IntStream.rangeClosed(0, (span + step - 1) / step)
            .mapToDouble(i -> StrictMath.pow(base, first + i * step))
            .toArray();
    return new Axis(
        title,
        Arrays.stream(ticks).mapToObj(label).toList(),
        value -> (log.applyAsDouble(value) - first) / step,
        ticks[ticks.length - 1],
        true);
  }

  /** The last ticks may lie past the largest {@code long}. */
  private static String size(double bytes) {
    return bytes < 0x1p60 ? Human.bytes((long) bytes) : (long) (bytes / 0x1p60) + " EB";
  }

  /** Exact, and short where it ends in zeros: {@code 0.5}, {@code 2500}, {@code 20k}. */
  private static String number(BigDecimal value) {
    int digits = value.precision() - value.scale();
    int thousands = value.signum() == 0 || digits < 5 ? 0 : Math.min(4, (digits - 1) / 3);
    return value.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
        + List.of("", "k", "M", "G", "T").get(thousands);
  }

  int steps() {
    return labels.size() - 1;
  }
}
