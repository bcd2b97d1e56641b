package org.cachesim.internal.simulation.server.varnish;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;

/**
 * Finds varnishd's arguments in a systemd unit, a script, a file of defaults, or on a line of their
 * own.
 */
final class CommandLine {
  /** A word with its quotes, or what ends a command. */
  private static final Pattern WORD =
      Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"';&|])++|[;&|]");

  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)([A-Z_][A-Z0-9_]*)=(.*)");
  private static final Pattern VARIABLE =
      Pattern.compile("\\$(?:\\{(\\w+)(?::?-([^}]*))?}|(\\w+))");
  private static final int LONGEST = 1 << 16;

  private CommandLine() {}

  /**
   * The last command, since a later {@code ExecStart} replaces an earlier. Its variables are filled
   * in where the file sets them.
   */
  static Optional<Directive> find(ConfigText file) {
    Map<String, String> variables = new HashMap<>();
    ConfigText.Line command = null;
    ConfigText.Line defaults = null;
    for (ConfigText.Line line : file.joinedLines()) {
      if (line.text().length() > LONGEST) {
        throw line.place()
            .error(
                "this line is too long to be a command. Name a file with varnishd's command line.");
      }
      List<String> words = words(line.text().replaceFirst("^(Environment\\s*=|export\\s)", ""));
      words.stream()
          .map(ASSIGNMENT::matcher)
          .takeWhile(Matcher::matches)
          .forEach(set -> variables.put(set.group(1), filled(set.group(2), variables)));
      if (line.text().startsWith("DAEMON_OPTS=")) {
        defaults = line;
      }
      if (!line.text().matches("(;|Exec(?!Start\\s*=)|Description|Documentation|[A-Z_]+=\\S*$).*")
          && words.stream().anyMatch(CommandLine::isProgram)) {
        command = line;
      }
    }
    if (command == null) {
      return Optional.ofNullable(defaults)
          .map(
              line ->
                  new Directive(
                      line.place(),
                      "varnishd",
                      words(variables.getOrDefault("DAEMON_OPTS", "")),
                      List.of()));
    }
    List<String> arguments =
        words(command.text()).stream()
            .dropWhile(word -> !isProgram(word))
            .skip(1)
            .takeWhile(word -> !word.matches("[;&|]"))
            .flatMap(
                word ->
                    word.matches("\\$\\{?\\w+}?")
                        ? words(filled(word, variables)).stream()
                        : Stream.of(filled(word, variables)))
            .toList();
    return Optional.of(new Directive(command.place(), "varnishd", arguments, List.of()));
  }

  private static boolean isProgram(String word) {
    return word.matches("(.*[/=])?[-@+!]*varnishd");
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .takeWhile(word -> !word.startsWith("#"))
        .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
        .toList();
  }

  private static String filled(String text, Map<String, String> variables) {
    String filled =
        VARIABLE
            .matcher(text)
            .replaceAll(
                variable ->
                    Matcher.quoteReplacement(
                        variables.getOrDefault(
                            variable.group(variable.group(1) == null ? 3 : 1),
                            variable.group(variable.group(2) == null ? 0 : 2))));
    return filled.length() > LONGEST ? text : filled;
  }
}
