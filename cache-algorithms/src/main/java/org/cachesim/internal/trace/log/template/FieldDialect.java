package org.cachesim.internal.trace.log.template;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Unit;

/**
 * Our own notation, for sources that have no format string: {@code {role}} or {@code {role:unit}}
 * is read, {@code {}} is a word and {@code {#}} a number that are not, and {@code {*}} is anything.
 */
final class FieldDialect {
  private static final Pattern VARIABLE = Pattern.compile("\\{([a-z#*-]*)(?::(\\w+))?}");

  private FieldDialect() {}

  static boolean recognises(String format) {
    return format.contains("{size}");
  }

  static List<Piece> pieces(String format) {
    return Piece.cut(format, VARIABLE, match -> List.of(variable(match, format)));
  }

  private static Piece variable(Matcher match, String format) {
    boolean enclosed = match.end() < format.length() && format.charAt(match.end()) != ' ';
    Piece.Shape shape = enclosed ? Piece.Shape.ANY : Piece.Shape.WORD;
    Piece.Variable unread = new Piece.Variable("", null);
    return switch (match.group(1)) {
      case "" -> unread.shaped(shape);
      case "#" -> unread.shaped(Piece.Shape.NUMBER);
      case "*" -> unread;
      default -> {
        Role role = Names.choose("field", match.group(1), Role.class);
        Unit unit =
            match.group(2) == null
                ? Unit.UNKNOWN
                : Names.choose("unit", match.group(2), Unit.class);
        boolean number =
            Set.of(Role.STATUS, Role.SIZE, Role.DURATION, Role.CONTENT_RANGE).contains(role);
        yield new Piece.Variable("", new Meaning(role, 0, unit))
            .shaped(number ? Piece.Shape.NUMBER : shape);
      }
    };
  }
}
