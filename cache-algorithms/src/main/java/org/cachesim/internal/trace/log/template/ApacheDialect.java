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

/** Apache's {@code LogFormat}, and that of varnishncsa: the whole directive, or just its string. */
final class ApacheDialect {
  private static final Pattern VARIABLE =
      Pattern.compile("%([<>!,0-9]*)(?:\\{([^}]*)})?([<>]?)(\\^..|[a-zA-Z%])");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?is)(?:LogFormat\\s+)?\"((?:[^\"\\\\]++|\\\\.)*+)\"(?:\\s+[\\w-]+)?");

  private static final String VARNISH_DEFAULT =
      "%h %l %u %t \"%r\" %s %b \"%{Referer}i\" \"%{User-agent}i\"";

  private ApacheDialect() {}

  static List<Piece> pieces(String format) {
    String line = format.replaceAll("\\\\\\R\\s*", "");
    Matcher directive = DIRECTIVE.matcher(line);
    return Piece.cut(
        Dialects.unescaped(directive.matches() ? directive.group(1) : line)
            .replace("%{Varnish:default_format}x", VARNISH_DEFAULT),
        VARIABLE,
        ApacheDialect::variable);
  }

  private static List<Piece> variable(Matcher match) {
    String name = match.group();
    String argument = Objects.requireNonNullElse(match.group(2), "");
    return switch (match.group(4)) {
      case "%" -> List.of(new Piece.Literal("%"));
      case "t" -> time(name, argument.replaceFirst("^(begin|end):?", ""));
      case "r" -> List.of(new Piece.Variable(name, new Meaning(Role.REQUEST, 0), 2, false));
      default ->
          List.of(
              new Piece.Variable(
                  name,
                  meaning(match.group(4), argument.toLowerCase(Locale.ROOT), name.contains(">"))));
    };
  }

  private static List<Piece> time(String name, String argument) {
    Meaning time = new Meaning(Role.TIME, 0);
    return switch (argument) {
      case "" ->
          List.of(
              new Piece.Literal("["),
              new Piece.Variable(name, new Meaning(Role.TIME, 2)),
              new Piece.Literal("]"));
      case "sec", "msec", "usec" -> List.of(new Piece.Variable(name, time));
      case "msec_frac", "usec_frac" ->
          List.of(new Piece.Variable(name, new Meaning(Role.TIME, 3), 0, true));
      default -> List.of(Piece.Variable.strftime(name, argument));
    };
  }

  private static @Nullable Meaning meaning(String code, String argument, boolean last) {
    return switch (code) {
      case "a", "h" -> new Meaning(Role.CLIENT, argument.isEmpty() ? 0 : 1);
      case "v", "V" -> new Meaning(Role.HOST, 2);
      case "m" -> new Meaning(Role.METHOD, 0);
      case "U" -> new Meaning(Role.URL, 1);
      case "q" -> new Meaning(Role.QUERY, 0);
      case "s" -> new Meaning(Role.STATUS, last ? 0 : 1);
      case "b", "B" -> new Meaning(Role.SIZE, 0);
      case "O" -> new Meaning(Role.SIZE, 1, Unit.GROSS);
      case "D" -> new Meaning(Role.DURATION, 0, Unit.US);
      case "T" ->
          new Meaning(
              Role.DURATION,
              argument.isEmpty() ? 2 : 1,
              argument.equals("ms") ? Unit.MS : argument.equals("us") ? Unit.US : Unit.S);
      case "i" -> requestHeader(argument);
      case "e" ->
          argument.equals("cache-status") ? new Meaning(Role.CACHE, 1) : responseHeader(argument);
      case "o", "x" -> responseHeader(argument);
      default -> null;
    };
  }

  /** What a header of the request tells, by its name in lower case. */
  static @Nullable Meaning requestHeader(String name) {
    return switch (name) {
      case "host" -> new Meaning(Role.HOST, 1);
      case "range" -> new Meaning(Role.RANGE, 0, Unit.HEADER);
      case "referer" -> new Meaning(Role.REFERRER, 0);
      case "user-agent" -> new Meaning(Role.AGENT, 0);
      case "x-forwarded-for", "x-real-ip" -> new Meaning(Role.CLIENT, 2);
      default -> null;
    };
  }

  /** What a header of the response, or a server's variable, tells. */
  static @Nullable Meaning responseHeader(String name) {
    return switch (name) {
      case "content-range" -> new Meaning(Role.CONTENT_RANGE, 1);
      case "content-length" -> new Meaning(Role.CONTENT_LENGTH, 1);
      case "cache-control" -> new Meaning(Role.CACHE_CONTROL, 1);
      case "expires" -> new Meaning(Role.EXPIRES, 1);
      case "content-type" -> new Meaning(Role.TYPE, 1);
      case "varnish:handling" -> new Meaning(Role.CACHE, 0); // It tells a pass from a miss.
      case "varnish:hitmiss" -> new Meaning(Role.CACHE, 1);
      case "cache-status" -> new Meaning(Role.CACHE, 1, Unit.STATUS_HEADER);
      case "x-cache", "x-cache-status", "cf-cache-status", "fastly_info.state" ->
          new Meaning(Role.CACHE, 2);
      default -> null;
    };
  }
}
