package org.cachesim.internal.simulation.server;

import java.util.Locale;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * The parts of a URL, each empty where the log lacks it.
 *
 * @param authority the host with any port
 * @param target the path with any query
 */
public record LoggedUrl(String text, String scheme, String authority, String target) {
  public static LoggedUrl of(String text) {
    int afterScheme =
        Math.max(0, Entry.afterScheme(Span.of(text.substring(0, Math.min(text.length(), 16)))));
    int path = afterScheme;
    while (path < text.length() && text.charAt(path) != '/' && text.charAt(path) != '?') {
      path++;
    }
    boolean bare = afterScheme == 0 && path == text.length();
    return bare
        ? new LoggedUrl(text, "", "", "/" + text)
        : new LoggedUrl(
            text,
            text.substring(0, Math.max(0, afterScheme - "://".length())),
            text.substring(afterScheme, path),
            (text.startsWith("/", path) ? "" : "/") + text.substring(path));
  }

  /** In lower case, and without a port. */
  public String host() {
    int colon = authority.lastIndexOf(':');
    return (colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority)
        .toLowerCase(Locale.ROOT);
  }

  public String path() {
    return target.substring(0, target.concat("?").indexOf('?'));
  }

  public String query() {
    return target.substring(Math.min(target.length(), path().length() + 1));
  }
}
