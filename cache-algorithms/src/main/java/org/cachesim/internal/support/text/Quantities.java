package org.cachesim.internal.support.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.error.BadInputException;

/** Reads sizes, durations, ratios and numbers as people write them, in any locale. */
public final class Quantities {
  private static final Pattern AMOUNT =
      Pattern.compile("(-?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e-?\\d{1,3})?)\\s*([a-z%]*)");
  private static final Pattern BYTE_UNIT = Pattern.compile("b?|([kmgtp])(?:i?b)?");
  private static final Map<String, Long> MILLIS =
      Map.of(
          "ms",
          1L,
          "s",
          1_000L,
          "m",
          60_000L,
          "min",
          60_000L,
          "h",
          3_600_000L,
          "d",
          86_400_000L,
          "w",
          604_800_000L);
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE / 2);

  private Quantities() {}

  /** A number, and the unit after it in lower case. */
  private record Amount(BigDecimal number, String unit) {
    static Optional<Amount> of(String text) {
      Matcher parts = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
      return parts.matches()
          ? Optional.of(new Amount(new BigDecimal(parts.group(1)), parts.group(2)))
          : Optional.empty();
    }

    /** This many units, rounded down, if that is at least 1 and at most the limit. */
    Optional<Long> times(long factor, BigDecimal limit) {
      return Optional.of(number.multiply(BigDecimal.valueOf(factor)))
          .filter(total -> total.compareTo(BigDecimal.ONE) >= 0 && total.compareTo(limit) <= 0)
          .map(BigDecimal::longValue);
    }

    boolean isWhole() {
      return number.stripTrailingZeros().scale() <= 0;
    }
  }

  /** A positive size: {@code 4096}, {@code 512m}, {@code 64MiB}, {@code 1.5GB}; powers of 1024. */
  public static long bytes(String text) {
    return Amount.of(text)
        .flatMap(Quantities::bytes)
        .orElseThrow(
            () ->
                refusal(
                    text, "a size. Write whole bytes above 0, or use a unit: 4096, 64MB, 1.5GB"));
  }

  private static Optional<Long> bytes(Amount amount) {
    Matcher unit = BYTE_UNIT.matcher(amount.unit());
    if (!unit.matches() || (unit.group(1) == null && !amount.isWhole())) {
      return Optional.empty();
    }
    int power = unit.group(1) == null ? 0 : 1 + "kmgtp".indexOf(unit.group(1));
    return amount.times(1L << (10 * power), LARGEST);
  }

  /** A positive duration with its unit: {@code 500ms}, {@code 90s}, {@code 15m}, {@code 1d}. */
  public static Duration duration(String text) {
    if (text.strip().matches("[\\d.]+\\s*M")) {
      throw new BadInputException(
          Printable.quote(text.strip())
              + " could be minutes, months or millions. Write it as 15m, 30d or in full.");
    }
    BigDecimal limit = LARGEST.movePointLeft(3); // Times are kept in microseconds.
    return Amount.of(text)
        .flatMap(a -> Optional.ofNullable(MILLIS.get(a.unit())).flatMap(ms -> a.times(ms, limit)))
        .map(Duration::ofMillis)
        .orElseThrow(
            () ->
                refusal(text, "a duration. Write a number above 0 with a unit: 90s, 15m, 6h, 1d"));
  }

  /** A duration as a user would write it, in the largest unit that divides it. */
  public static String text(Duration duration) {
    long amount = duration.toMillis();
    List<String> units = List.of("ms", "s", "m", "h", "d");
    int[] toNext = {1000, 60, 60, 24};
    int unit = 0;
    while (unit < toNext.length && amount % toNext[unit] == 0 && (amount > 0 || unit == 0)) {
      amount /= toNext[unit++];
    }
    return amount + units.get(unit);
  }

  /** A plain or percent number, exactly: {@code 0.8} and {@code 80%} are the same. */
  public static BigDecimal ratio(String text) {
    return Amount.of(text)
        .filter(amount -> amount.unit().isEmpty() || amount.unit().equals("%"))
        .map(amount -> amount.number().movePointLeft(amount.unit().isEmpty() ? 0 : 2))
        .orElseThrow(() -> refusal(text, "a ratio. Write it as 0.8 or as 80%"));
  }

  /** A ratio from 0 to 1. */
  public static BigDecimal share(String text) {
    BigDecimal share = ratio(text);
    if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw refusal(text, "between 0 and 1. Write a share as 0.8 or as 80%");
    }
    return share;
  }

  /** A whole number within these limits, both included. */
  public static long integer(String text, long least, long most) {
    return Amount.of(text)
        .filter(amount -> amount.unit().isEmpty() && amount.isWhole())
        .map(Amount::number)
        .filter(
            n ->
                n.compareTo(BigDecimal.valueOf(least)) >= 0
                    && n.compareTo(BigDecimal.valueOf(most)) <= 0)
        .orElseThrow(() -> refusal(text, "a whole number from " + least + " to " + most))
        .longValue();
  }

  /** A number within these limits, both included. */
  public static double number(String text, double least, double most) {
    return Amount.of(text)
        .filter(amount -> amount.unit().isEmpty())
        .map(amount -> amount.number().doubleValue())
        .filter(n -> n >= least && n <= most)
        .orElseThrow(() -> refusal(text, "a number from " + plain(least) + " to " + plain(most)));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static BadInputException refusal(String text, String expected) {
    return new BadInputException(Printable.quote(text.strip()) + " is not " + expected + ".");
  }
}
