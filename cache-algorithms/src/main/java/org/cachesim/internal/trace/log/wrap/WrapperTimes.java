package org.cachesim.internal.trace.log.wrap;

import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** Reads the times that wrappers write. */
final class WrapperTimes {
  /** Stands in for the year that syslog leaves out. It has a 29 February. */
  private static final int SOME_YEAR = 2000;

  private static final int DATE_LENGTH = "2024-09-01T".length();
  private static final int SHORTEST_DATED = "Sep 1 10:00:00".length();

  private WrapperTimes() {}

  /** The month of a time such as {@code Sep 1 10:00:00}; 0 for any other. */
  static int monthWithoutYear(Span time) {
    return year(time) > 0 ? 0 : month(time);
  }

  private static int month(Span time) {
    return time.length() < SHORTEST_DATED ? 0 : Times.month(time.bytes(), time.start());
  }

  /** The number of four digits among a time's words, or 0. */
  private static long year(Span time) {
    Span word = new Span();
    for (int at = time.start(); at < time.end(); ) {
      at = word.nextWord(time.bytes(), at, time.end());
      if (word.length() == 4 && Numbers.whole(word) > 0) {
        return Numbers.whole(word);
      }
    }
    return 0;
  }

  /**
   * The time, or {@link Times#INVALID}.
   *
   * @param firstMonth that of the log's first line: a month well before it is in the next year
   */
  static long read(Span time, int firstMonth) {
    byte[] bytes = time.bytes();
    int at = time.start();
    int month = month(time);
    if (month > 0) {
      int day = Scan.skipBlanks(bytes, at + 3, time.end());
      int clock = Scan.find(bytes, day, time.end(), ':') - 2;
      long year = year(time);
      long date =
          Times.date(
              year > 0 ? year : SOME_YEAR,
              month,
              Numbers.whole(bytes, day, Scan.blank(bytes, day, time.end())));
      long years = year == 0 && month < firstMonth - 1 ? 366 * Times.DAY : 0;
      return clock < day
          ? Times.INVALID
          : Times.sum(
              Times.sum(date, years),
              Times.clock(bytes, clock, Scan.blank(bytes, clock, time.end())));
    }
    if (time.length() > DATE_LENGTH && (time.at(4) == '-' || time.at(4) == '/')) {
      long date =
          Times.date(
              Numbers.whole(bytes, at, at + 4),
              Numbers.whole(bytes, at + 5, at + 7),
              Numbers.whole(bytes, at + 8, at + 10));
      return Times.sum(date, Times.clock(bytes, at + DATE_LENGTH, time.end()));
    }
    long common = Times.common(bytes, at, time.end());
    return common == Times.INVALID ? Times.epoch(time, Times.epochDigits(time)) : common;
  }
}
