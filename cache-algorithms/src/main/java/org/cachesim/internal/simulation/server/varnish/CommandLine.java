package org.cachesim.internal.simulation.server.varnish;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.jspecify.annotations.Nullable;

/**
 * Finds varnishd's arguments in a systemd unit, a script, a file of defaults, or on a line of their
 * own.
 */
final class CommandLine {
  /** A word with its quotes, or what ends a command. */
  private static final Pattern WORD =
      Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"';&|])++|[;&|]");

  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)([A-Za-z_]\\w*)=(.*)");
  private static final Pattern VARIABLE =
      Pattern.compile("\\$(?:\\{(\\w+)(?::?-([^}]*))?}|(\\w+))");

  /** A key of a unit, which unlike a shell's variables has both cases. */
  private static final Pattern UNIT_KEY = Pattern.compile("(?s)([A-Z][a-z]\\w*)\\s*=\\s*(.*)");

  /** Commands that only speak of varnishd. */
  private static final Set<String> OTHER_COMMANDS =
      Set.of("echo", "printf", "pgrep", "pkill", "pidof", "killall", "logger");

  private static final int LONGEST = 1 << 16;

  private final Map<String, String> variables = new HashMap<>();
  private @Nullable Directive command;
  private ConfigText.@Nullable Line defaults;

  private CommandLine() {}

  /**
   * The last command, since a later {@code ExecStart} replaces an earlier; else {@code
   * DAEMON_OPTS}. Variables are filled in where the file sets them.
   */
  static Optional<Directive> find(ConfigText file) {
    CommandLine found = new CommandLine();
    // A unit's variables hold wherever they stand.
    List<ConfigText.Line> ordered =
        file.joinedLines().stream()
            .sorted(Comparator.comparing(line -> !line.text().startsWith("Environment")))
            .toList();
    for (Iterator<ConfigText.Line> lines = ordered.iterator(); lines.hasNext(); ) {
      ConfigText.Line line = lines.next();
      String text = line.text();
      while (text.length() <= LONGEST
          && text.matches("(?s)\\w+=(\"[^\"]*+|'[^']*+)")
          && lines.hasNext()) {
        text += " " + lines.next().text();
      }
      if (text.length() > LONGEST) {
        throw line.place()
            .error(
                "this line is too long to be a command. Name a file with varnishd's command line.");
      }
      found.take(line, text);
    }
    return Optional.ofNullable(found.command)
        .or(
            () ->
                Optional.ofNullable(found.defaults)
                    .map(
                        place ->
                            varnishd(
                                place, words(found.variables.getOrDefault("DAEMON_OPTS", "")))));
  }

  private void take(ConfigText.Line place, String line) {
    Matcher key = UNIT_KEY.matcher(line);
    if (line.startsWith(";")
        || (key.matches()
            && !key.group(1).equals("ExecStart")
            && !key.group(1).equals("Environment"))) {
      return;
    }
    List<String> words = words(key.matches() ? key.group(2) : line.replaceFirst("^export\\s", ""));
    words.stream()
        .map(ASSIGNMENT::matcher)
        .takeWhile(Matcher::matches)
        .forEach(set -> variables.put(set.group(1), filled(set.group(2))));
    defaults = !words.isEmpty() && words.get(0).startsWith("DAEMON_OPTS=") ? place : defaults;
    for (int from = 0, to = 0; to <= words.size(); to++) {
      if (to == words.size() || words.get(to).matches("[;&|]")) {
        takeCommand(place, words.subList(from, to), key.matches());
        from = to + 1;
      }
    }
  }

  /**
   * Outside a unit, the name alone is no command. With -C or -V it only checks, and does not serve.
   */
  private void takeCommand(ConfigText.Line place, List<String> words, boolean ofUnit) {
    List<String> call =
        words.stream()
            .takeWhile(word -> !OTHER_COMMANDS.contains(word))
            .dropWhile(word -> !word.matches("([^=]*/)?[-@+!]*varnishd"))
            .toList();
    List<String> arguments =
        call.stream()
            .skip(1)
            .flatMap(
                word ->
                    word.matches("\\$\\{?\\w+}?")
                        ? words(filled(word)).stream()
                        : Stream.of(filled(word)))
            .toList();
    boolean starts =
        arguments.stream().anyMatch(word -> word.matches("[-$].*")) || (ofUnit && !call.isEmpty());
    if (starts && Collections.disjoint(arguments, List.of("-C", "-V"))) {
      command = varnishd(place, arguments);
    }
  }

  private static Directive varnishd(ConfigText.Line line, List<String> arguments) {
    return new Directive(line.place(), line.extent(), "varnishd", arguments, List.of());
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .takeWhile(word -> !word.startsWith("#"))
        .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
        .toList();
  }

  private String filled(String text) {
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
