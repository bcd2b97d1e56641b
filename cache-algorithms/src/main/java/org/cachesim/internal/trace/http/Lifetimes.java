package org.cachesim.internal.trace.http;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Header;
import org.cachesim.internal.trace.log.line.Headers;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/**
 * Reads for how long a shared cache may keep a response, after RFC 9111. It is reused from line to
 * line.
 */
final class Lifetimes {
  private static final int UNSAID = -1;
  private static final int FORBIDDEN = -2;

  private static final int LONGEST = Integer.MAX_VALUE - 1;
  private static final Pattern DIRECTIVE =
      Pattern.compile("([a-z-]+)\\s*(=\\s*(?:\"|\\\\x22|\\\\\")?(-?\\d+)?)?");
  private static final int MOST_REMEMBERED = 64;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM uuuu HH:mm:ss", Locale.ROOT);
  private static final Pattern DATE_PART =
      Pattern.compile("\\d{1,2} [A-Z][a-z]{2} \\d{4} \\d\\d:\\d\\d:\\d\\d");

  /** In seconds: how long it is fresh, or {@link #UNSAID}, or {@link #FORBIDDEN}. */
  int fresh;

  /** In seconds, its {@code stale-while-revalidate}, or {@link #UNSAID}. */
  int grace;

  private record Said(Span text, int fresh, int grace) {}

  private final List<Said> known = new ArrayList<>();
  private Span lastExpires = new Span();
  private long lastExpiry;

  void read(Headers headers, long timeMicros) {
    Span control = headers.get(Header.CACHE_CONTROL);
    fresh = UNSAID;
    grace = UNSAID;
    if (!control.isMissing()) {
      Said said = said(control);
      fresh = said.fresh;
      grace = said.grace;
    }
    if (timeMicros == Entry.NO_TIME) {
      fresh = fresh > 0 ? UNSAID : fresh;
    } else if (fresh == UNSAID) {
      readExpires(headers.get(Header.EXPIRES), Math.floorDiv(timeMicros, Times.SECOND));
    }
  }

  private Said said(Span control) {
    for (int i = 0; i < known.size(); i++) {
      if (control.is(known.get(i).text)) {
        return known.get(i);
      }
    }
    if (known.size() == MOST_REMEMBERED) {
      known.clear();
    }
    known.add(parse(control.copy()));
    return known.get(known.size() - 1);
  }

  private static Said parse(Span control) {
    String text = decoded(control).toLowerCase(Locale.ROOT);
    Map<String, Integer> seconds = new HashMap<>();
    // A bare 0 is how key-value stores say that there is no limit.
    if (text.matches("0*[1-9]\\d*")) {
      seconds.put("max-age", seconds(text));
    }
    for (Matcher directive = DIRECTIVE.matcher(text); directive.find(); ) {
      // With a list of headers, private and no-cache bear only on those.
      boolean bare = directive.group(2) == null;
      if (bare && List.of("no-store", "private").contains(directive.group(1))) {
        return new Said(control, FORBIDDEN, UNSAID);
      }
      if (bare && directive.group(1).equals("no-cache")) {
        seconds.put("s-maxage", 0);
      }
      if (directive.group(3) != null) {
        seconds.putIfAbsent(directive.group(1), seconds(directive.group(3)));
      }
    }
    return new Said(
        control,
        seconds.getOrDefault("s-maxage", seconds.getOrDefault("max-age", UNSAID)),
        seconds.getOrDefault("stale-while-revalidate", UNSAID));
  }

  private static int seconds(String number) {
    return (int) Math.max(0, Math.min(LONGEST, Double.parseDouble(number)));
  }

  /** Logs that part their fields by spaces write those of a header in another way. */
  private static String decoded(Span header) {
    return header
        .toString()
        .replace("%20", " ")
        .replace('+', ' ')
        .replaceAll("(?i)%2c", ",")
        .replaceAll("(?i)%3d", "=")
        .replaceAll("(?i)%3a", ":");
  }

  /** A date that cannot be read, such as 0, has passed. */
  private void readExpires(Span expires, long now) {
    if (expires.isMissing()) {
      return;
    }
    if (!expires.is(lastExpires)) {
      lastExpires = expires.copy();
      lastExpiry = epochSecond(decoded(expires).replace('-', ' '));
    }
    fresh = (int) Math.max(0, Math.min(LONGEST, lastExpiry - now));
  }

  private static long epochSecond(String text) {
    Matcher date = DATE_PART.matcher(text);
    try {
      return date.find()
          ? LocalDateTime.parse(date.group(), DATE).toEpochSecond(ZoneOffset.UTC)
          : 0;
    } catch (DateTimeParseException e) {
      return 0;
    }
  }
}
