package org.cachesim.internal.trace.log.format;

import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.field.Stamps;
import org.cachesim.internal.trace.log.scan.Cells;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.source.KeyedSource;

/**
 * What the directives of a W3C log have said so far.
 *
 * @param names those of the last {@code #Fields}; none at a file's start
 * @param clock the time of the last {@code #Date}, or of the last line that has no date of its own
 * @param iis whether {@code #Software} names IIS
 */
record W3cHeader(List<String> names, long clock, boolean iis) {
  static final W3cHeader NONE = new W3cHeader(List.of(), Times.INVALID, false);
  static final Span FIELDS = Span.of("#Fields:");

  private static final Span DATE = Span.of("#Date:");
  private static final Span START_DATE = Span.of("#Start-Date:");
  private static final Span IIS = Span.of("#Software: Microsoft Internet");
  private static final long HOUR = 3600 * Times.SECOND;

  /** After a line that starts with {@code #}. */
  W3cHeader after(Span line) {
    if (line.startsWith(FIELDS)) {
      Cells words = new Cells();
      words.split(line.bytes(), line.start() + FIELDS.length(), line.end(), ' ');
      return new W3cHeader(words.texts(), clock, iis);
    }
    if (line.startsWith(DATE) || line.startsWith(START_DATE)) {
      String text = line.toString();
      return at(Stamps.parse(text.substring(text.indexOf(':') + 1).strip()));
    }
    return line.startsWith(IIS) ? new W3cHeader(names, clock, true) : this;
  }

  W3cHeader at(long time) {
    return new W3cHeader(names, time, iis);
  }

  /** Whether its lines may have only the time of day. */
  boolean lacksDates() {
    return names.contains("time") && !names.contains("date");
  }

  /** The time of day that comes next after a time. Lines may be up to an hour out of order. */
  static long next(long clock, long timeOfDay) {
    return clock - HOUR + Math.floorMod(timeOfDay - (clock - HOUR), Times.DAY);
  }

  /** The error for a header that lacks a field, with IIS's label for that. */
  BadInputException lacks(String field, String label, String role) {
    return new BadInputException(
        "the #Fields line before it lacks "
            + field
            + ", without which no cache can be simulated. "
            + (iis || KeyedSource.among(names).title().equals("IIS")
                ? "In IIS Manager, open Logging, choose Select Fields and tick "
                    + label
                    + "; then use the logs written from then on."
                : "If another field has that, name it with columns, such as '"
                    + role
                    + "=NAME'. Otherwise add it to the log."));
  }
}
