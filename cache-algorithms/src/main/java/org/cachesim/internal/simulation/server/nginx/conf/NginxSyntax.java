package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Extent;
import org.cachesim.internal.simulation.server.text.Place;
import org.jspecify.annotations.Nullable;

/** Parses one of nginx's files into directives, with those of its includes in their places. */
final class NginxSyntax {
  private static final int DEEPEST = 100;

  /** Stock files that say nothing of caching, and that a copy of a config often lacks. */
  private static final Pattern NEEDLESS =
      Pattern.compile(
          "(.*/)?(mime\\.types|(proxy|fastcgi|uwsgi|scgi)_params|fastcgi\\.conf|koi-utf|koi-win|win-utf|options-ssl-nginx\\.conf)");

  /** Blocks that hold data, or settings that do not bear on HTTP. */
  private static final Set<String> UNREAD =
      Set.of("map", "geo", "types", "split_clients", "charset_map", "stream", "mail", "events");

  private final ConfigText file;
  private final ConfigFiles files;
  private final String text;
  private int at;
  private int line = 1;

  private NginxSyntax(ConfigText file, ConfigFiles files) {
    this.file = file;
    this.files = files;
    text = file.text();
  }

  static List<Directive> parse(ConfigText file, ConfigFiles files) {
    return new NginxSyntax(file, files).block(null, 0, true);
  }

  /**
   * Reads up to the brace that closes the block which starts at this place, or to the file's end.
   */
  private List<Directive> block(@Nullable Place opened, int depth, boolean wanted) {
    List<Directive> all = new ArrayList<>();
    while (skipBlanks() && text.charAt(at) != '}') {
      Directive directive = directive(depth, wanted);
      if (!directive.name().equals("include")) {
        all.add(directive);
      } else if (wanted
          && (!NEEDLESS.matcher(directive.argument(0)).matches()
              || files.exists(directive.argument(0)))) {
        files.include(
            directive,
            directive.argument(0),
            included -> all.addAll(new NginxSyntax(included, files).block(null, depth, true)));
      } else if (!directive.arguments().isEmpty()) {
        files.note(directive, directive.argument(0));
      }
    }
    if (opened == null && at < text.length()) {
      throw here().error("this '}' closes nothing. Mend the config.");
    }
    if (opened != null && at++ == text.length()) {
      throw opened.error("the block that starts here lacks its '}'. Mend the config.");
    }
    return wanted ? all : List.of();
  }

  private Directive directive(int depth, boolean wanted) {
    Place place = here();
    int start = at;
    List<String> words = new ArrayList<>();
    while (skipBlanks() && ";{}".indexOf(text.charAt(at)) < 0) {
      words.add(word());
    }
    if (at == text.length() || text.charAt(at) == '}' || words.isEmpty()) {
      throw place.error(
          words.isEmpty()
              ? "a directive has no name. Mend the config or, if it is a template, name a copy that is filled in."
              : "this directive lacks its ';'. Mend the config.");
    }
    String name = words.get(0);
    Extent extent = new Extent(file, start, at + 1);
    List<Directive> block = List.of();
    if (text.charAt(at++) == '{') {
      if (depth == DEEPEST) {
        throw place.error(
            "its blocks are nested deeper than the limit of " + DEEPEST + ". Mend the config.");
      }
      if (name.endsWith("_by_lua_block")) {
        skipLua(place);
      } else {
        block = block(place, depth + 1, wanted && !UNREAD.contains(name));
      }
    }
    return new Directive(place, extent, name, List.copyOf(words.subList(1, words.size())), block);
  }

  /** Passes over spaces and comments, and tells whether anything follows. */
  private boolean skipBlanks() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
      if (next() == '#') {
        skipTo("\n");
      }
    }
    return at < text.length();
  }

  private String word() {
    Place place = here();
    char quote = text.charAt(at) == '"' || text.charAt(at) == '\'' ? next() : 0;
    StringBuilder word = new StringBuilder();
    while (at < text.length() && !(quote == 0 ? endsBareWord() : text.charAt(at) == quote)) {
      char letter = next();
      int escape = letter == '\\' && at < text.length() ? "\"'\\trn".indexOf(text.charAt(at)) : -1;
      if (escape >= 0) {
        next();
        word.append("\"'\\\t\r\n".charAt(escape));
      } else {
        word.append(letter)
            .append(letter == '\\' && at < text.length() ? String.valueOf(next()) : "");
      }
    }
    if (quote != 0 && at++ == text.length()) {
      throw place.error("a quote that starts here is not closed. Mend the config.");
    }
    return word.toString();
  }

  /** A brace after a dollar sign belongs to a variable's name. */
  private boolean endsBareWord() {
    char letter = text.charAt(at);
    return Character.isWhitespace(letter)
        || letter == ';'
        || (letter == '{' && text.charAt(at - 1) != '$');
  }

  /** Lua has strings and comments of its own, in which braces do not count. */
  private void skipLua(Place opened) {
    for (int depth = 1; depth > 0; ) {
      if (at == text.length()) {
        throw opened.error("the block that starts here lacks its '}'. Mend the config.");
      }
      if (text.startsWith("[[", at) || text.startsWith("--[[", at)) {
        skipTo("]]");
      } else if (text.startsWith("[=[", at)) {
        skipTo("]=]");
      } else if (text.startsWith("--", at)) {
        skipTo("\n");
      } else if (text.charAt(at) == '"' || text.charAt(at) == '\'') {
        word();
      } else {
        char letter = next();
        depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
      }
    }
  }

  private void skipTo(String end) {
    while (at < text.length() && !text.startsWith(end, at)) {
      next();
    }
  }

  private char next() {
    line += text.charAt(at) == '\n' ? 1 : 0;
    return text.charAt(at++);
  }

  private Place here() {
    return new Place(file.name(), line);
  }
}
