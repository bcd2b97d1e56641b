package org.cachesim.internal.report.compare;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.cachesim.internal.experiment.result.Metric;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;

/** The reports' names for metrics, and their ways of writing numbers and lists. */
public final class Wording {
  /** Stands where a value has no meaning. */
  public static final String NONE = "–";

  /** What the traffic ratio means. */
  public static final String TRAFFIC =
      "Traffic is the bytes fetched, any prefetches included, for each byte served: lower is better.";

  private static final int MOST_NAMED = 3;

  private Wording() {}

  /** In running text. */
  public static String name(Metric metric) {
    return switch (metric) {
      case HIT_RATIO -> "hit ratio";
      case BYTE_HIT_RATIO -> "byte hit ratio";
      case TRAFFIC_RATIO -> "traffic ratio";
      case LATENCY_SAVED_RATIO -> "latency-saved ratio";
      case PREFETCH_PRECISION -> "precision";
      case PREFETCH_RECALL -> "recall";
    };
  }

  /** In a heading. */
  public static String title(Metric metric) {
    String name = name(metric);
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** {@code 85.2%}, and never none or all for what is only nearly so. */
  public static String share(double ratio) {
    if (ratio > 0 && ratio < 0.0005) {
      return "<0.1%";
    }
    return ratio >= 0.9995 && ratio < 1 ? ">99.9%" : tenths(ratio);
  }

  private static String tenths(double ratio) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * ratio);
  }

  /** In the largest unit that fits three times: {@code 21 days}, {@code 40 minutes}. */
  public static String duration(Duration time) {
    for (ChronoUnit unit :
        List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS)) {
      double count = (double) time.toSeconds() / (double) unit.getDuration().toSeconds();
      if (count >= 3) {
        return Human.count(Math.round(count)) + " " + Names.of(unit);
      }
    }
    return Human.count(time.toMillis()) + " ms";
  }

  /** {@code 0.93}. */
  public static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  /** A difference of two ratios, in percentage points: {@code +1.25}. Only a true 0 has no sign. */
  public static String points(double difference) {
    return sign(difference) + decimal(Math.abs(100 * difference));
  }

  /** A difference of two traffic ratios: {@code +0.0125}. */
  public static String difference(double difference) {
    return sign(difference) + String.format(Locale.ROOT, "%.4f", Math.abs(difference));
  }

  private static String sign(double value) {
    return value > 0 ? "+" : value < 0 ? "−" : "";
  }

  /** {@code a, b and c}, or the first few and the number of the others. */
  public static String list(List<String> items) {
    if (items.size() > MOST_NAMED + 1) {
      return String.join(", ", items.subList(0, MOST_NAMED))
          + " and "
          + Human.count(items.size() - MOST_NAMED)
          + " more";
    }
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  static String policies(List<Curve> curves) {
    return list(curves.stream().map(Curve::policy).toList());
  }

  /** What a curve's prefetcher costs, as it stands beside each ratio that it earned. */
  public static String traffic(Curve curve) {
    return "traffic " + decimal(curve.mean(Metric.TRAFFIC_RATIO));
  }
}
