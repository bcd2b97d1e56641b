package org.cachesim.internal.simulation.server.squid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.text.ConfigFiles;
import org.cachesim.internal.simulation.server.text.ConfigText;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;

/** Parses one of Squid's files into directives, with those of its includes in their places. */
final class SquidSyntax {
  private SquidSyntax() {}

  static List<Directive> parse(ConfigText file, ConfigFiles files, Omissions omissions) {
    List<Directive> all = new ArrayList<>();
    // For each open "if", whether its lines count.
    Deque<Boolean> branches = new ArrayDeque<>();
    for (ConfigText.Line line : file.joinedLines()) {
      Directive directive = directive(line);
      if (directive.name().equals("if")) {
        branches.push(holds(directive, omissions));
      } else if (directive.name().equals("else") || directive.name().equals("endif")) {
        if (branches.isEmpty()) {
          throw line.place().error(directive.name() + " has no if before it. Mend the config.");
        }
        boolean held = branches.pop();
        if (directive.name().equals("else")) {
          branches.push(!held);
        }
      } else if (!branches.contains(false) && directive.name().equals("include")) {
        directive
            .arguments()
            .forEach(
                pattern ->
                    files.include(
                        directive,
                        pattern.replace("\"", ""),
                        included -> all.addAll(parse(included, files, omissions))));
      } else if (!branches.contains(false)) {
        all.add(directive);
      }
    }
    return all;
  }

  /** A format keeps its spaces, and is one argument. */
  private static Directive directive(ConfigText.Line line) {
    String text = line.text().replace("${process_number}", "1");
    List<String> words =
        text.startsWith("logformat")
            ? List.of(text.split("\\s+", 3))
            : Stream.of(text.split("\\s+", -1)).takeWhile(word -> !word.startsWith("#")).toList();
    return new Directive(
        line.place(),
        line.extent(),
        words.isEmpty() ? "" : words.get(0),
        words.stream().skip(1).toList(),
        List.of());
  }

  private static boolean holds(Directive condition, Omissions omissions) {
    List<String> words = condition.arguments();
    if (words.size() == 1) {
      return !words.get(0).equals("false");
    }
    omissions.add(
        condition.place(), "a setting for some workers", "Those of the first worker are used.");
    return condition.argument(0).equals(condition.argument(2));
  }
}
