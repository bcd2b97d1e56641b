package org.cachesim.internal.simulation.server.nginx.conf;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cachesim.internal.simulation.server.text.UrlPattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@code server} or a {@code location}, with the locations inside it.
 *
 * @param text the path or prefix that it matches, unless it has a pattern
 * @param route that of a request which ends here
 */
record Locations(
    Kind kind, String text, @Nullable UrlPattern pattern, int route, List<Locations> inner)
    implements Serializable {
  enum Kind {
    EXACT,
    PREFIX,
    /** A prefix after which no regular expression of its level is tried. */
    FINAL_PREFIX,
    PATTERN
  }

  /** Where a search has got to, and whether it ends there. */
  private record Found(int route, boolean ends) {}

  /** The same with other routes. */
  Locations with(IntUnaryOperator other) {
    return new Locations(
        kind,
        text,
        pattern,
        other.applyAsInt(route),
        inner.stream().map(location -> location.with(other)).toList());
  }

  /** The route for a decoded path. */
  int find(String path) {
    return search(path).route;
  }

  /**
   * An exact match wins. Else the first pattern does, the innermost first, and else the longest
   * prefix.
   */
  private Found search(String path) {
    Locations longest = null;
    for (Locations location : inner) {
      if (location.kind == Kind.EXACT && path.equals(location.text)) {
        return new Found(location.route, true);
      }
      boolean prefix = location.kind == Kind.PREFIX || location.kind == Kind.FINAL_PREFIX;
      if (prefix
          && path.startsWith(location.text)
          && (longest == null || location.text.length() > longest.text.length())) {
        longest = location;
      }
    }
    Found found = longest == null ? new Found(route, false) : longest.search(path);
    if (!found.ends && (longest == null || longest.kind != Kind.FINAL_PREFIX)) {
      for (Locations location : inner) {
        if (location.pattern != null && location.pattern.isFoundIn(path)) {
          return new Found(location.find(path), true);
        }
      }
    }
    return found;
  }
}
