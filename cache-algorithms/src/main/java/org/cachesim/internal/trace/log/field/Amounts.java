package org.cachesim.internal.trace.log.field;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Reads sizes and durations as servers and spreadsheets write them. */
final class Amounts {
  private static final List<Span> SUFFIXES =
      Stream.of("ms", "us", "µs", "ns", "s").map(Span::of).toList();
  private static final List<Unit> SUFFIX_UNITS =
      List.of(Unit.MS, Unit.US, Unit.US, Unit.NS, Unit.S);

  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.'_ \u00a0\u202f\u2019])\\d{3}(\\1\\d{3}){0,4}");
  private static final Pattern WHOLE_DECIMAL = Pattern.compile("\\d+[.,]0+");

  private static final Pattern NOTHING = Pattern.compile("(?i)n/?a|nan|null|nil|none|unknown");

  private Amounts() {}

  /** A whole number, perhaps as {@code 1,234} or {@code 1234.0}; 0 if it is missing. */
  static long size(Span text, Unit unit) {
    long plain = text.isMissing() ? 0 : Numbers.whole(text);
    if (plain >= 0) {
      return plain;
    }
    String written = text.toString();
    if (unit != Unit.DECIMAL && GROUPED.matcher(written).matches()) {
      return Long.parseLong(written.replaceAll("\\D", ""));
    }
    return WHOLE_DECIMAL.matcher(written).matches() ? Numbers.scaled(text, 0) : Numbers.INVALID;
  }

  /**
   * A duration to the nearest millisecond; 0 if it is missing. Without a unit, one with a fraction
   * is in seconds and any other in milliseconds. The span is moved.
   */
  static long millis(Span text, Unit unit) {
    byte[] bytes = text.bytes();
    int end = text.end();
    long sum = 0;
    // nginx lists the time of each upstream that it tried: "0.004, 0.120 : 0.050".
    for (int from = text.start(), at = from; from < end; at++) {
      at = Scan.blank(bytes, at, end);
      boolean comma = at < end && at > from && bytes[at - 1] == ',';
      boolean colon = at + 1 < end && bytes[at + 1] == ':';
      if (comma || colon || at == end) {
        text.set(bytes, from, comma ? at - 1 : at).trim();
        long tenths = tenthsOfMillis(text, unit);
        if (tenths < 0) {
          return Numbers.INVALID;
        }
        sum += Math.min(tenths, 10L * Integer.MAX_VALUE);
        at += colon ? 1 : 0;
        from = at + 1;
      }
    }
    return (sum + 5) / 10;
  }

  private static long tenthsOfMillis(Span text, Unit unit) {
    if (text.isEmpty()
        || text.at(0) == '-'
        || (text.at(0) >= 'A' && NOTHING.matcher(text.toString()).matches())) {
      return 0;
    }
    Unit actual = unit == Unit.UNKNOWN ? (hasFraction(text) ? Unit.S : Unit.MS) : unit;
    for (int i = 0; text.at(text.length() - 1) == 's' && i < SUFFIXES.size(); i++) {
      if (text.length() > SUFFIXES.get(i).length() && text.endsWith(SUFFIXES.get(i))) {
        actual = SUFFIX_UNITS.get(i);
        text.set(text.bytes(), text.start(), text.end() - SUFFIXES.get(i).length()).trim();
        break;
      }
    }
    return Numbers.scaled(text, 4 - actual.digits());
  }

  static boolean hasFraction(Span text) {
    return Scan.find(text.bytes(), text.start(), text.end(), '.') < text.end()
        || Scan.find(text.bytes(), text.start(), text.end(), ',') < text.end();
  }
}
