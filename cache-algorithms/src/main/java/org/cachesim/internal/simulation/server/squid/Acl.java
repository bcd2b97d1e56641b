package org.cachesim.internal.simulation.server.squid;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.LoggedUrl;
import org.cachesim.internal.simulation.server.text.Directive;
import org.cachesim.internal.simulation.server.text.Omissions;
import org.cachesim.internal.simulation.server.text.UrlPattern;

/** One of Squid's access lists, of a kind that a URL decides, as a rule names it. */
record Acl(Kind kind, List<String> domains, List<UrlPattern> patterns, boolean negated)
    implements Serializable {
  enum Kind {
    ALL,
    DSTDOMAIN,
    DSTDOM_REGEX,
    URL_REGEX,
    URLPATH_REGEX
  }

  /** Nothing if it is of another kind, or has its values in a file. */
  static Optional<Acl> named(String word, List<Directive> acls, Omissions omissions) {
    boolean negated = word.startsWith("!");
    String name = word.substring(negated ? 1 : 0);
    if (name.equals("all")) {
      return Optional.of(new Acl(Kind.ALL, List.of(), List.of(), negated));
    }
    List<Directive> lines =
        acls.stream().filter(acl -> acl.argument(0).equalsIgnoreCase(name)).toList();
    Optional<Kind> kind =
        Stream.of(Kind.values())
            .filter(
                known ->
                    !lines.isEmpty() && known.name().equalsIgnoreCase(lines.get(0).argument(1)))
            .findFirst();
    if (kind.isEmpty()
        || lines.stream()
            .flatMap(line -> line.arguments().stream())
            .anyMatch(value -> value.startsWith("\""))) {
      return Optional.empty();
    }
    List<String> domains = new ArrayList<>();
    List<UrlPattern> patterns = new ArrayList<>();
    for (Directive line : lines) {
      boolean anyCase = false;
      for (String value : line.arguments().stream().skip(2).toList()) {
        if (value.matches("[-+][in]")) {
          anyCase = value.equals("-i");
        } else if (kind.get() == Kind.DSTDOMAIN) {
          domains.add(value.toLowerCase(Locale.ROOT));
        } else {
          UrlPattern.of(value, anyCase, line.place(), omissions).ifPresent(patterns::add);
        }
      }
    }
    return Optional.of(new Acl(kind.get(), domains, patterns, negated));
  }

  boolean holds(LoggedUrl url) {
    return negated
        != switch (kind) {
          case ALL -> true;
          case DSTDOMAIN ->
              domains.stream()
                  .anyMatch(
                      domain ->
                          domain.startsWith(".")
                              ? ("." + url.host()).endsWith(domain)
                              : domain.equals(url.host()));
          case DSTDOM_REGEX -> isFoundIn(url.host());
          case URL_REGEX -> isFoundIn(url.text());
          case URLPATH_REGEX -> isFoundIn(url.target());
        };
  }

  private boolean isFoundIn(String text) {
    return patterns.stream().anyMatch(pattern -> pattern.isFoundIn(text));
  }
}
