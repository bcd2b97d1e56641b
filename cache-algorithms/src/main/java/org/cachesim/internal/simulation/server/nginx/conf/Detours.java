package org.cachesim.internal.simulation.server.nginx.conf;

import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;

/** The ways in which a {@code server} sends a request elsewhere than its logged URL says. */
record Detours(LocationTree tree, Omissions omissions) {
  /**
   * Where a location sends the requests that it answers with {@code return}, or has no file for.
   */
  Optional<Level> fallback(Level location) {
    Optional<String> status =
        location.own("return").stream().map(answer -> answer.argument(0)).findFirst();
    Stream<Directive> files =
        status.isPresent() ? Stream.empty() : location.own("try_files").stream();
    Stream<Directive> pages =
        location.all("error_page").stream()
            .filter(page -> page.arguments().contains(status.orElse("404")));
    return Stream.concat(files, pages)
        .filter(Detours::leadsOn)
        .findFirst()
        .flatMap(directive -> tree.find(last(directive)));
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
          "Locations that serve files are taken to have none, and no origin to send an error.");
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
