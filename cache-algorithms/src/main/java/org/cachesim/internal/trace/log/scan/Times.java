package org.cachesim.internal.trace.log.scan;

/** Reads times, as microseconds since 1970. A time that names no zone is taken as UTC. */
public final class Times {
  /** What stands for a text that is no time. */
  public static final long INVALID = Long.MIN_VALUE;

  public static final long SECOND = 1_000_000;
  public static final long DAY = 86_400 * SECOND;

  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final int[] DAYS_BEFORE = {
    0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365
  };
  private static final int DAYS_BEFORE_1970 = 719_162;

  private Times() {}

  /** A count of units since 1970, of which 10^digits make a second. */
  public static long epoch(Span text, int digits) {
    long micros = Numbers.scaled(text, 6 - digits);
    return micros < 0 ? INVALID : micros;
  }

  /** The unit that makes a count since 1970 a likely date: 0 for s, 3 for ms, 6 or 9 for finer. */
  public static int epochDigits(Span text) {
    long thousands = Numbers.scaled(text, -3);
    if (thousands < 100_000_000L) {
      return 0;
    }
    return thousands < 100_000_000_000L ? 3 : thousands < 100_000_000_000_000L ? 6 : 9;
  }

  /** {@code 01/Sep/2024:10:00:00 +0200}, as in the Common Log Format. */
  public static long common(byte[] b, int from, int to) {
    int at = from + (to - from > 1 && b[from + 1] == '/' ? 1 : 2);
    if (to - at < 18
        || b[at] != '/'
        || b[at + 4] != '/'
        || (b[at + 9] != ':' && b[at + 9] != ' ')) {
      return INVALID;
    }
    long date =
        date(Numbers.whole(b, at + 5, at + 9), month(b, at + 1), Numbers.whole(b, from, at));
    return sum(date, clock(b, at + 10, to));
  }

  /** The number of the month whose English name starts here, or 0. */
  public static int month(byte[] b, int at) {
    for (int i = 0; i < MONTHS.length(); i += 3) {
      if ((b[at] | 0x20) == MONTHS.charAt(i)
          && (b[at + 1] | 0x20) == MONTHS.charAt(i + 1)
          && (b[at + 2] | 0x20) == MONTHS.charAt(i + 2)) {
        return i / 3 + 1;
      }
    }
    return 0;
  }

  /** The start of a day. */
  public static long date(long year, long month, long day) {
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) {
      return INVALID;
    }
    int leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 1 : 0;
    int before = DAYS_BEFORE[(int) month - 1] + (month > 2 ? leap : 0);
    if (before + day > DAYS_BEFORE[(int) month] + (month > 1 ? leap : 0)) {
      return INVALID;
    }
    long past = year - 1;
    long days = 365 * past + past / 4 - past / 100 + past / 400 + before + day - 1;
    return (days - DAYS_BEFORE_1970) * DAY;
  }

  /** {@code H:MM[:SS[.fraction]][ AM|PM][ zone]}, as the time since the day's start in UTC. */
  public static long clock(byte[] b, int from, int to) {
    int at = from + (to - from > 1 && b[from + 1] == ':' ? 1 : 2);
    if (to - at < 3 || b[at] != ':') {
      return INVALID;
    }
    long hour = Numbers.whole(b, from, at);
    long minute = Numbers.whole(b, at + 1, at + 3);
    long second = 0;
    at += 3;
    if (to - at >= 3 && b[at] == ':') {
      second = Numbers.whole(b, at + 1, at + 3);
      at += 3;
    }
    long fraction = 0;
    if (at < to && (b[at] == '.' || b[at] == ',')) {
      for (long unit = SECOND / 10; ++at < to && Scan.isDigit(b[at]); unit /= 10) {
        fraction += unit * (b[at] - '0');
      }
    }
    if ((hour | minute | second) < 0 || hour > 24 || minute > 59 || second > 60) {
      return INVALID;
    }
    at = Scan.skipBlanks(b, at, to);
    if (to - at >= 2 && (b[at + 1] | 0x20) == 'm' && "ap".indexOf(b[at] | 0x20) >= 0) {
      hour = hour % 12 + ((b[at] | 0x20) == 'p' ? 12 : 0);
      at = Scan.skipBlanks(b, at + 2, to);
    }
    return sum(((hour * 60 + minute) * 60 + second) * SECOND + fraction, toUtc(b, at, to));
  }

  /** What to add for a zone: nothing, Z, UTC, GMT, +02, +0200 or +02:00. */
  private static long toUtc(byte[] b, int from, int to) {
    int length = to - from;
    if (length == 0 || (length == 1 && (b[from] | 0x20) == 'z')) {
      return 0;
    }
    if (b[from] != '+' && b[from] != '-') {
      long name = Scan.word(b, from) & 0xffffff;
      boolean utc = name == ('U' | 'T' << 8 | 'C' << 16) || name == ('G' | 'M' << 8 | 'T' << 16);
      return length == 3 && utc ? 0 : INVALID;
    }
    if (length != 3 && length != 5 && (length != 6 || b[from + 3] != ':')) {
      return INVALID;
    }
    long hours = Numbers.whole(b, from + 1, from + 3);
    long minutes = length == 3 ? 0 : Numbers.whole(b, to - 2, to);
    if ((hours | minutes) < 0 || hours > 23 || minutes > 59) {
      return INVALID;
    }
    return (hours * 60 + minutes) * (b[from] == '+' ? -60 : 60) * SECOND;
  }

  /** The sum, if both are valid. */
  public static long sum(long a, long b) {
    return a == INVALID || b == INVALID ? INVALID : a + b;
  }
}
