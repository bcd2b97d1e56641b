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

/** HAProxy's {@code log-format}: the whole directive, its string, or {@code option httplog}. */
final class HaproxyDialect {
  private static final String HTTP_LOG =
      "%ci:%cp [%tr] %ft %b/%s %TR/%Tw/%Tc/%Tr/%Ta %ST %B %CC %CS %tsc %ac/%fc/%bc/%sc/%rc %sq/%bq %hr %hs %{+Q}r";

  /** What {@code httpslog} appends is not needed. */
  private static final Pattern STOCK =
      Pattern.compile("\\$\\{?HAPROXY_HTTPS?_LOG_FMT}?|^option\\s+https?log$");

  private static final Pattern OWN_CODE =
      Pattern.compile("^log-format\\s|%(\\{[^}]*})?(ci|ST|HU|HM|HP|tsc)\\b|%\\{[+-][QE]");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?s)(?:log-format\\s+)?(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*)'|(.*))");
  private static final Pattern VARIABLE =
      Pattern.compile("%%|%(?:\\(\\w*\\))?(?:\\{([^}]*)})?(ci:%cp|\\[[^]]*]|[a-zA-Z]+)");
  private static final Pattern HEADER = Pattern.compile("\\[(req|res)?\\.?f?hdr\\(([\\w-]+)\\)]");
  private static final Pattern FOR_ALL = Pattern.compile("%\\{([^}]*)}o ?");

  /** Those that leave a value as good as it was. */
  private static final String CONVERTERS = "(,(lower|json(\\(\\w*\\))?))+]$";

  private HaproxyDialect() {}

  static boolean recognises(String format) {
    return OWN_CODE.matcher(format).find() || STOCK.matcher(format).find();
  }

  static List<Piece> pieces(String format) {
    Matcher directive = DIRECTIVE.matcher(format);
    String string = format;
    for (int group = 1; directive.matches() && group <= directive.groupCount(); group++) {
      string = Objects.requireNonNullElse(directive.group(group), string);
    }
    string = Dialects.unescaped(string.replace("\\ ", " "));
    Matcher forAll = FOR_ALL.matcher(STOCK.matcher(string).replaceAll(HTTP_LOG));
    boolean quoted = forAll.find() && forAll.group(1).contains("+Q");
    return Piece.cut(forAll.replaceAll(""), VARIABLE, match -> variable(match, quoted));
  }

  private static List<Piece> variable(Matcher match, boolean allQuoted) {
    if (match.group().equals("%%")) {
      return List.of(new Piece.Literal("%"));
    }
    String flags = Objects.requireNonNullElse(match.group(1), "");
    String code = match.group(2);
    String name = "%" + code;
    Piece.Variable value =
        switch (code) {
          case "r" -> new Piece.Variable(name, new Meaning(Role.REQUEST, 0, Unit.TARGET), 2, false);
          case "T", "Tl", "trg", "trl" ->
              new Piece.Variable(name, new Meaning(Role.TIME, 2), 1, false);
          case "ms" -> new Piece.Variable(name, new Meaning(Role.TIME, 3), 0, true);
          case "hr", "hs" -> new Piece.Variable(name, null).shaped(Piece.Shape.CAPTURES);
          default -> new Piece.Variable(name, meaning(code.replaceFirst(CONVERTERS, "]")));
        };
    // Only texts are quoted, and of those only the request line can hold a space.
    boolean quoted = flags.contains("+Q") || (allQuoted && !flags.contains("-Q"));
    return quoted && code.equals("r")
        ? List.of(new Piece.Literal("\""), value, new Piece.Literal("\""))
        : List.of(value);
  }

  private static @Nullable Meaning meaning(String code) {
    Matcher header = HEADER.matcher(code.toLowerCase(Locale.ROOT));
    if (header.matches()) {
      return "res".equals(header.group(1))
          ? ApacheDialect.responseHeader(header.group(2))
          : ApacheDialect.requestHeader(header.group(2));
    }
    return switch (code) {
      case "ci:%cp" -> new Meaning(Role.CLIENT, 0, Unit.PORT);
      case "ci" -> new Meaning(Role.CLIENT, 0);
      case "Ts" -> new Meaning(Role.TIME, 0);
      case "tr", "t" -> new Meaning(Role.TIME, 1);
      case "HM", "[capture.req.method]" -> new Meaning(Role.METHOD, 0);
      case "HU", "[capture.req.uri]" -> new Meaning(Role.URL, 0, Unit.TARGET);
      case "HP", "HPO" -> new Meaning(Role.URL, 1);
      case "HQ" -> new Meaning(Role.QUERY, 0);
      case "ST" -> new Meaning(Role.STATUS, 0);
      case "B" -> new Meaning(Role.SIZE, 0, Unit.GROSS);
      case "Ta", "Tt" -> new Meaning(Role.DURATION, 0, Unit.MS);
      case "[res.cache_hit]" -> new Meaning(Role.CACHE, 0);
      case "s" -> new Meaning(Role.CACHE, 3, Unit.SERVER);
      case "H" -> new Meaning(Role.EDGE, 0);
      default -> null;
    };
  }
}
