package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.UrlPattern;

/** The ways in which a {@code server} sends a request elsewhere than its logged URL says. */
record Detours(Level server, Omissions omissions) {
  /** Where a location that does not pass requests on sends those that it cannot serve. */
  Optional<Level> fallback(Level location) {
    return Stream.concat(location.own("try_files").stream(), location.all("error_page").stream())
        .filter(Detours::leadsOn)
        .flatMap(directive -> target(last(directive)).stream())
        .findFirst()
        .map(server::inner);
  }

  private static String last(Directive directive) {
    return directive.argument(Math.max(0, directive.arguments().size() - 1));
  }

  /** Whether it hands the request to another location, and does not just show an error. */
  private static boolean leadsOn(Directive directive) {
    return switch (directive.name()) {
      case "try_files" -> !last(directive).startsWith("=");
      case "error_page" ->
          directive.arguments().stream()
              .anyMatch(word -> word.equals("=") || word.equals("=200") || word.startsWith("@"));
      default -> false;
    };
  }

  /** The outermost location for a name or a path. */
  private Optional<Directive> target(String target) {
    String path = target.replaceFirst("[?$].*", "");
    List<Directive> blocks = server.own("location");
    Stream<Directive> exact =
        blocks.stream().filter(block -> block.arguments().equals(List.of("=", path)));
    Stream<Directive> patterns =
        blocks.stream()
            .filter(
                block ->
                    !path.startsWith("@")
                        && block.argument(0).startsWith("~")
                        && UrlPattern.of(last(block), true, block.place(), omissions)
                            .filter(pattern -> pattern.isFoundIn(path))
                            .isPresent());
    Stream<Directive> prefixes =
        blocks.stream()
            .filter(block -> !block.argument(0).matches("[=~].*") && path.startsWith(last(block)))
            .sorted(Comparator.comparingInt(block -> -last(block).length()));
    return Stream.of(exact, patterns, prefixes).flatMap(Function.identity()).findFirst();
  }

  /** Notes each, in a server that caches. */
  void note(Directive directive) {
    String name = directive.name();
    boolean redirects =
        directive.arguments().stream()
            .skip(1)
            .anyMatch(word -> word.matches("redirect|permanent|(https?|\\$scheme)://.*"));
    if (leadsOn(directive)) {
      omissions.add(
          directive.place(),
          name,
          "A location that passes no requests on sends all of its own there, as if it had no files, and any other sends none.");
    } else if ((name.equals("rewrite") && !redirects)
        || name.matches("(rewrite|access|content|set)_by_lua(_block|_file)?|js_content")
        || (name.equals("if")
            && directive.block().stream()
                .anyMatch(inner -> inner.name().matches("set|[a-z]+_pass")))) {
      omissions.add(
          directive.place(),
          name,
          "Each request goes to the location that its logged URL matches.");
    }
  }
}
