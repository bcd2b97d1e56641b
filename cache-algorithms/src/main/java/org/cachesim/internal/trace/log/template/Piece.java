package org.cachesim.internal.trace.log.template;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.jspecify.annotations.Nullable;

/** A part of a format string. */
sealed interface Piece {
  /** Text that stands in every line. A space stands for one or more. */
  record Literal(String text) implements Piece {}

  /**
   * A value that the server fills in.
   *
   * @param name as it stands in the format string
   * @param meaning null if the value is of no use
   * @param spaces how many the value always holds
   * @param partial whether it is only a part of a time, such as the milliseconds
   */
  record Variable(String name, @Nullable Meaning meaning, int spaces, boolean partial)
      implements Piece {
    Variable(String name, @Nullable Meaning meaning) {
      this(name, meaning, 0, false);
    }

    boolean is(Role role) {
      return meaning != null && meaning.role() == role;
    }

    /** A time written by {@code strftime}. */
    static Variable strftime(String name, String pattern) {
      int day = Math.max(pattern.indexOf("%d"), pattern.indexOf("%e"));
      Unit order = day < 0 ? Unit.UNKNOWN : day < pattern.indexOf("%m") ? Unit.DMY : Unit.MDY;
      int spaces = pattern.strip().split(" +", -1).length - 1;
      return new Variable(name, new Meaning(Role.TIME, 1, order), spaces, true);
    }
  }

  /** Cuts a format string at the matches of a pattern, each of which becomes some pieces. */
  static List<Piece> cut(String format, Pattern variable, Function<Matcher, List<Piece>> pieces) {
    List<Piece> all = new ArrayList<>();
    Matcher matcher = variable.matcher(format);
    int at = 0;
    for (; matcher.find(); at = matcher.end()) {
      all.add(new Literal(format.substring(at, matcher.start())));
      all.addAll(pieces.apply(matcher));
    }
    all.add(new Literal(format.substring(at)));
    return all;
  }
}
