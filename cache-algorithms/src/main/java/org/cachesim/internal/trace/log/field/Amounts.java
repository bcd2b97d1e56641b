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
   * is in seconds and any other in milliseconds. The span is left on the number.
   */
  static long millis(Span text, Unit unit) {
    // nginx lists the time of each upstream that it tried: "0.004, 0.120".
    int end = Scan.blank(text.bytes(), text.start(), text.end());
    if (end < text.end()
        && end > text.start()
        && (text.bytes()[end - 1] == ','
            || text.bytes()[Math.min(end + 1, text.end() - 1)] == ':')) {
      text.set(text.bytes(), text.start(), text.bytes()[end - 1] == ',' ? end - 1 : end);
    }
    if (text.isEmpty() || text.at(0) == '-') {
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
    long tenths = Numbers.scaled(text, 4 - actual.digits());
    return tenths < 0 ? Numbers.INVALID : (tenths + 5) / 10;
  }

  static boolean hasFraction(Span text) {
    return Scan.find(text.bytes(), text.start(), text.end(), '.') < text.end()
        || Scan.find(text.bytes(), text.start(), text.end(), ',') < text.end();
  }
}
