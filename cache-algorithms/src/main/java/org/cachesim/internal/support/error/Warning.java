package org.cachesim.internal.support.error;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Something that makes the results doubtful, whatever the machine.
 *
 * @param message the figure, an example and the way out; never a query's value, a client's address
 *     or an absolute path, since it goes into reports
 * @param quotes lines of the log, which only the console shows
 */
public record Warning(Code code, String message, List<String> quotes) implements Serializable {
  /** The order in which warnings are listed. */
  public static final Comparator<Warning> ORDER =
      Comparator.comparing(Warning::code).thenComparing(Warning::message);

  /** The kinds. Users' POMs and scripts name them, so none is ever renamed. */
  public enum Code {
    MALFORMED_LINES,
    SKIPPED_FILES,
    UNREAD_FIELDS,
    UNKNOWN_VERDICT,
    ASSUMED,
    MOSTLY_DROPPED,
    RANGES,
    NOT_MODIFIED,
    UNCACHEABLE,
    PURGES,
    NOT_MODELLED,
    SEVERAL_EDGES,
    UNIQUE_KEYS,
    CHANGING_SIZES,
    VARYING_SIZES,
    ABOVE_BOUND,
    BARE_SIZE,
    CONSTANT_MODEL,
    NO_VISITS
  }

  public Warning(Code code, String message) {
    this(code, message, List.of());
  }

  /** Whether a part is a large share of a whole: a fifth or more. */
  public static boolean isLarge(double part, double whole) {
    return part > 0 && 5 * part >= whole;
  }

  /** The code as users write it. */
  public String codeName() {
    return code.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its first clause, which for a model's warning has no figure. */
  public String gist() {
    return message.split("[:,] ", 2)[0];
  }

  /** The same for one or some of several caches. */
  public Warning at(String caches) {
    return new Warning(code, "At " + caches + ": " + message, quotes);
  }

  /** The message with its code, and then the quotes. */
  public List<String> lines() {
    return Stream.concat(
            Stream.of(message + " [" + codeName() + "]"),
            quotes.stream().map(quote -> "  " + quote))
        .toList();
  }
}
