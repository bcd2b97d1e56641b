package org.cachesim.internal.trace.log.field;

import java.util.Optional;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/**
 * Reads a time in any of the usual forms: a count since 1970, or a date with a four-digit year and
 * then the time of day. It is reused from line to line.
 */
public final class Stamps {
  private static final int NAME_LENGTH = 3;
  private static final int YEAR_LENGTH = 4;
  private static final int COMPACT_LENGTH = "yyyyMMddHHmmss".length();

  /** A date's three parts as written; a month given by name is negative. */
  private final long[] parts = new long[3];

  private final Span stamp = new Span();
  private int yearAt;

  /** The time in a text that needs no unit, or {@link Times#INVALID}. */
  public static long parse(String text) {
    return new Stamps().read(Span.of(text), Unit.UNKNOWN);
  }

  /** The time from one field or two, either of which may be empty. */
  long read(Span date, Span time, Unit unit) {
    if (date.isEmpty() || time.isEmpty()) {
      return read(date.isEmpty() ? time : date, unit);
    }
    long clock = Times.clock(time.bytes(), time.start(), time.end());
    return clock == Times.INVALID ? read(time, unit) : Times.sum(read(date, unit), clock);
  }

  private long read(Span text, Unit unit) {
    byte[] bytes = text.bytes();
    boolean bracketed = text.length() > 2 && text.at(0) == '[' && bytes[text.end() - 1] == ']';
    stamp.set(bytes, text.start() + (bracketed ? 1 : 0), text.end() - (bracketed ? 1 : 0));
    if (isCount(stamp)) {
      long compact =
          stamp.length() == COMPACT_LENGTH ? compact(Numbers.whole(stamp)) : Times.INVALID;
      return compact != Times.INVALID
          ? compact
          : Times.epoch(stamp, unit == Unit.UNKNOWN ? Times.epochDigits(stamp) : unit.digits());
    }
    int at = readDate(stamp);
    if (at < 0) {
      return Times.INVALID;
    }
    while (at < stamp.end() && " T:,_".indexOf(bytes[at]) >= 0) {
      at++;
    }
    return Times.sum(day(unit), at == stamp.end() ? 0 : Times.clock(bytes, at, stamp.end()));
  }

  static boolean isCount(Span text) {
    return Numbers.scaled(text, -3) >= 0;
  }

  /** {@code 20240901100000}, which as milliseconds would be centuries ahead. */
  private static long compact(long digits) {
    long year = digits / 10_000_000_000L;
    long seconds = digits / 10_000 % 100 * 3600 + digits / 100 % 100 * 60 + digits % 100;
    return year < 1970 || year > 2200
        ? Times.INVALID
        : Times.sum(
            Times.date(year, digits / 100_000_000 % 100, digits / 1_000_000 % 100),
            seconds * Times.SECOND);
  }

  /** Reads a date's parts, passing over a weekday, and gives the position after them or -1. */
  private int readDate(Span text) {
    byte[] bytes = text.bytes();
    int at = text.start();
    yearAt = -1;
    for (int part = 0; part < parts.length; ) {
      int start = at;
      boolean digits = at < text.end() && Scan.isDigit(bytes[at]);
      while (at < text.end() && (digits ? Scan.isDigit(bytes[at]) : bytes[at] >= 'A')) {
        at++;
      }
      int month = !digits && at - start >= NAME_LENGTH ? Times.month(bytes, start) : 0;
      if (digits || month > 0) {
        yearAt = digits && at - start == YEAR_LENGTH ? part : yearAt;
        parts[part++] = digits ? Math.max(0, Numbers.whole(bytes, start, at)) : -month;
      } else if (start > text.start() || at == start) {
        return -1;
      }
      while (part < parts.length && at < text.end() && " ,-./".indexOf(bytes[at]) >= 0) {
        at++;
      }
    }
    return yearAt == 0 || yearAt == 2 ? at : -1;
  }

  private long day(Unit order) {
    if (yearAt == 0) {
      return Times.date(parts[0], Math.abs(parts[1]), parts[2]);
    }
    if (parts[0] < 0 || (parts[1] > 0 && order == Unit.MDY)) {
      return Times.date(parts[2], Math.abs(parts[0]), parts[1]);
    }
    return parts[1] < 0 || order == Unit.DMY
        ? Times.date(parts[2], Math.abs(parts[1]), parts[0])
        : Times.INVALID;
  }

  /**
   * The order of day and month that a date such as {@code 01/02/2024} shows, which may be unknown;
   * nothing if the text is no such date.
   */
  Optional<Unit> order(Span text) {
    if (isCount(text) || readDate(text) < 0 || yearAt == 0 || parts[0] < 0 || parts[1] < 0) {
      return Optional.empty();
    }
    // Where dates are written with points, the day comes first.
    boolean points = text.at(1) == '.' || text.at(2) == '.';
    return Optional.of(
        parts[1] > 12 ? Unit.MDY : parts[0] > 12 || points ? Unit.DMY : Unit.UNKNOWN);
  }
}
