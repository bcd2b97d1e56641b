package org.cachesim.internal.simulation.server.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a server's quantities, and writes them as the options of a policy's name take them. */
public final class Units {
  /** The seconds of each unit of time that nginx and Varnish write. Only nginx has months. */
  public static final Map<String, Double> LETTERS =
      Map.of(
          "ms",
          0.001,
          "",
          1.0,
          "s",
          1.0,
          "m",
          60.0,
          "h",
          3600.0,
          "d",
          86_400.0,
          "w",
          604_800.0,
          "M",
          2_592_000.0,
          "y",
          31_536_000.0);

  private static final double MOST = 0x1p60;

  private Units() {}

  /**
   * A number of bytes, such as {@code 10m} or {@code 256 MB}.
   *
   * @param units those that the server knows, as a regular expression
   */
  public static long bytes(Directive directive, String text, String units) {
    Matcher size = Pattern.compile("(?i)(\\d+(?:\\.\\d+)?) ?(" + units + ")").matcher(text);
    if (!size.matches()) {
      throw directive.refuse(text, "a size");
    }
    int power =
        size.group(2).isEmpty()
            ? 0
            : 1 + "kmgtp".indexOf(Character.toLowerCase(size.group(2).charAt(0)));
    double bytes = Double.parseDouble(size.group(1)) * (double) (1L << (10 * power));
    if (bytes > MOST) {
      throw directive.refuse(text, "a size that a cache can have");
    }
    return (long) bytes;
  }

  /**
   * A duration such as {@code 1h30m}, in microseconds.
   *
   * @param seconds those of each unit that the server knows
   */
  public static long micros(Directive directive, String text, Map<String, Double> seconds) {
    double sum = 0;
    int end = 0;
    for (Matcher part = Pattern.compile("\\G(\\d+(?:\\.\\d*)?) ?([a-zA-Z]*) ?").matcher(text);
        part.find() && seconds.containsKey(part.group(2));
        end = part.end()) {
      sum += Double.parseDouble(part.group(1)) * seconds.getOrDefault(part.group(2), 0.0);
    }
    if (end == 0 || end < text.length()) {
      throw directive.refuse(text, "a duration");
    }
    return Math.round(Math.min(sum, Integer.MAX_VALUE) * 1e6);
  }

  /** A size in the largest of the units k, m and g that it is a whole number of. */
  public static String size(long bytes) {
    int power = Math.min(3, Long.numberOfTrailingZeros(bytes) / 10);
    return (bytes >> (10 * power)) + List.of("", "k", "m", "g").get(power);
  }

  /** Whole seconds in the largest of the units s, m, h and d that they are a whole number of. */
  public static String time(long seconds) {
    return Stream.of("d", "h", "m", "s")
        .flatMap(
            unit ->
                Stream.of(LETTERS.getOrDefault(unit, 1.0).longValue())
                    .filter(each -> seconds % each == 0)
                    .map(each -> seconds / each + unit))
        .findFirst()
        .orElseThrow();
  }

  /** A duration as an option's value. */
  public static String duration(Directive directive, String text, Map<String, Double> seconds) {
    return micros(directive, text, seconds) / 1000 + "ms";
  }
}
