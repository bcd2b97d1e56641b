package org.cachesim.internal.trace.log.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.jspecify.annotations.Nullable;

/** A part of a format string. */
sealed interface Piece {
  /** What a value must look like. */
  enum Shape {
    ANY,
    /** It has no space, unless it is a list. */
    WORD,
    /** A number, or a dash. */
    NUMBER,
    /** HAProxy's captured headers, in braces. Where there are none, its space is left out too. */
    CAPTURES
  }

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
  record Variable(String name, @Nullable Meaning meaning, int spaces, boolean partial, Shape shape)
      implements Piece {
    Variable(String name, @Nullable Meaning meaning) {
      this(name, meaning, 0, false);
    }

    Variable(String name, @Nullable Meaning meaning, int spaces, boolean partial) {
      this(name, meaning, spaces, partial, Shape.ANY);
    }

    Variable shaped(Shape other) {
      return new Variable(name, meaning, spaces, partial, other);
    }

    /** With the meaning that the user gives it, by its name with or without a dollar sign. */
    Variable chosen(Columns columns) {
      Optional<Meaning> usual = Optional.ofNullable(meaning);
      Optional<Meaning> chosen =
          columns
              .meaning(plainName(), -1, usual)
              .filter(Meaning::isChosen)
              .or(() -> columns.meaning(name, -1, usual));
      return new Variable(name, chosen.orElse(null), spaces, partial, shape);
    }

    String plainName() {
      return name.replaceFirst("^\\$\\{?(\\w+)}?$", "$1");
    }

    /** Whether it means nothing, or nothing that a request cannot do without. */
    boolean isDispensable() {
      return meaning == null || Role.HEADERS.contains(meaning.role());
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
