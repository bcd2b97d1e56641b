package org.cachesim.internal.support.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Writes quantities for people to read, the same in every locale. */
public final class Human {
  private static final List<String> BYTE_UNITS = List.of("KB", "MB", "GB", "TB", "PB", "EB");

  private Human() {}

  /** About three digits and a unit: {@code 512 B}, {@code 1.08 MB}, {@code 64 GB}. */
  public static String bytes(long bytes) {
    if (bytes < 1024) {
      return bytes + " B";
    }
    int power = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
    double value = (double) bytes / (1L << (10 * power));
    int decimals = value >= 100 ? 0 : value >= 10 ? 1 : 2;
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString() + " " + BYTE_UNITS.get(power - 1);
  }

  /** {@code 35,215}. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** {@code 1 file}, {@code 2,000 files}. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A difference of two ratios, in percentage points: {@code 1.3 points}. */
  public static String points(double difference) {
    return String.format(Locale.ROOT, "%.1f points", 100 * difference);
  }

  /** {@code 43.43%}. */
  public static String percent(double ratio) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * ratio);
  }
}
