package org.cachesim.internal.trace.log.template;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.field.Vocabulary;

/** nginx's {@code log_format}: the whole directive, its quoted strings, or just their text. */
final class NginxDialect {
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{(\\w+)}|([a-zA-Z_]\\w*))");
  private static final Pattern DIRECTIVE =
      Pattern.compile("log_format\\s+\\S+\\s+(escape=\\w+\\s+)?");
  private static final Pattern STRING =
      Pattern.compile("\\G\\s*(?:'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\")");

  private NginxDialect() {}

  static boolean recognises(String format) {
    return VARIABLE.matcher(format).find();
  }

  static List<Piece> pieces(String format) {
    return Piece.cut(Dialects.unescaped(unquoted(format)), VARIABLE, NginxDialect::variable);
  }

  private static String unquoted(String format) {
    Matcher directive = DIRECTIVE.matcher(format);
    boolean whole = directive.lookingAt();
    String strings =
        (whole ? format.substring(directive.end()) : format).replaceFirst(";$", "").strip();
    StringBuilder joined = new StringBuilder();
    int end = 0;
    int count = 0;
    for (Matcher string = STRING.matcher(strings); string.find(); end = string.end(), count++) {
      joined.append(string.group(1) == null ? string.group(2) : string.group(1));
    }
    // Without the directive, "$a" "$b" is two quoted fields and not two strings.
    boolean quoted = end == strings.length() && (whole || count == 1 || strings.startsWith("'"));
    return quoted ? joined.toString() : strings;
  }

  private static List<Piece> variable(Matcher match) {
    String name = match.group(1) == null ? match.group(2) : match.group(1);
    int spaces = name.equals("time_local") ? 1 : name.equals("request") ? 2 : 0;
    // Here it is always the machine, whereas a table's column of that name may hold the site.
    Meaning meaning =
        name.equals("hostname") ? new Meaning(Role.EDGE, 0) : Vocabulary.meaning(name).orElse(null);
    return List.of(new Piece.Variable(match.group(), meaning, spaces, false));
  }
}
