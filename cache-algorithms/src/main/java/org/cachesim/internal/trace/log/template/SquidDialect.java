package org.cachesim.internal.trace.log.template;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;
import org.jspecify.annotations.Nullable;

/** Squid's {@code logformat}: the whole directive, or just its codes. */
final class SquidDialect {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "%%|%[\"\\['#/]?-?[0-9.]*(?:\\{([^}]*)})?(?:[a-z_]+::)?([<>]?[a-zA-Z_]+)(?:\\{([^}]*)})?");
  private static final Pattern OWN_CODE =
      Pattern.compile(
          "^logformat\\s+\\S+\\s+[^\"]|%[^%\\sa-zA-Z]*(http::>?)?(ru|rp|<st|Ss)\\b|%[0-9]*(http::)?<st");
  private static final Pattern DIRECTIVE = Pattern.compile("^logformat\\s+\\S+\\s+");

  private SquidDialect() {}

  static boolean recognises(String format) {
    return OWN_CODE.matcher(format).find();
  }

  static List<Piece> pieces(String format) {
    return Piece.cut(
        Dialects.unescaped(DIRECTIVE.matcher(format).replaceFirst("")),
        VARIABLE,
        match -> List.of(variable(match)));
  }

  private static Piece variable(Matcher match) {
    String name = match.group();
    if (name.equals("%%")) {
      return new Piece.Literal("%");
    }
    String argument =
        Objects.requireNonNullElse(match.group(1), Objects.requireNonNullElse(match.group(3), ""));
    return switch (match.group(2)) {
      case "tl" ->
          Piece.Variable.strftime(name, argument.isEmpty() ? "%d/%b/%Y:%H:%M:%S %z" : argument);
      case "tg" ->
          Piece.Variable.strftime(name, argument.isEmpty() ? "%d/%b/%Y:%H:%M:%S" : argument);
      case "tu" -> new Piece.Variable(name, new Meaning(Role.TIME, 3), 0, true);
      default ->
          new Piece.Variable(name, meaning(match.group(2), argument.toLowerCase(Locale.ROOT)));
    };
  }

  private static @Nullable Meaning meaning(String code, String argument) {
    return switch (code) {
      case "ts", "tS" -> new Meaning(Role.TIME, 0);
      case "tr" -> new Meaning(Role.DURATION, 0, Unit.MS);
      case ">a", ">A" -> new Meaning(Role.CLIENT, 0);
      case "rm", ">rm" -> new Meaning(Role.METHOD, 0);
      case ">ru" -> new Meaning(Role.URL, 0); // Unlike ru, it always has the query.
      case "ru" -> new Meaning(Role.URL, 1);
      case "rp", ">rp" -> new Meaning(Role.URL, 2);
      case ">rd" -> new Meaning(Role.HOST, 0);
      case "Hs", ">Hs" -> new Meaning(Role.STATUS, 0);
      case "<st" -> new Meaning(Role.SIZE, 0, Unit.GROSS);
      case "<sh" -> new Meaning(Role.HEADER_SIZE, 0);
      case "Ss" -> new Meaning(Role.CACHE, 0);
      case "mt" -> new Meaning(Role.TYPE, 0);
      case ">h", ">ha" -> ApacheDialect.requestHeader(argument);
      case "<h" -> ApacheDialect.responseHeader(argument);
      default -> null;
    };
  }
}
