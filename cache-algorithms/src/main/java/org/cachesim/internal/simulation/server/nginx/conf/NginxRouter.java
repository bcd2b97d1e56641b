package org.cachesim.internal.simulation.server.nginx.conf;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cachesim.internal.simulation.server.LoggedUrl;
import org.cachesim.internal.simulation.server.Router;
import org.cachesim.internal.trace.http.ServerKeys;

/**
 * Finds a URL's {@code server} and {@code location}, and its key there.
 *
 * @param keysByRoute each starts with what keeps its zone apart from the others
 */
record NginxRouter(List<VirtualHost> hosts, List<CacheKey> keysByRoute)
    implements Router, ServerKeys {
  @Override
  public int route(LoggedUrl url) {
    return route(url, decoded(url.path()));
  }

  private int route(LoggedUrl url, String path) {
    return VirtualHost.serving(hosts.size() == 1 ? "" : url.host(), hosts).locations().find(path);
  }

  @Override
  public Optional<ServerKeys> keys() {
    return Optional.of(this);
  }

  @Override
  public String keyOf(String text) {
    LoggedUrl url = LoggedUrl.of(text);
    String path = decoded(url.path());
    return keysByRoute.get(route(url, path)).of(url, path);
  }

  /** nginx's {@code $uri}: without escapes, doubled slashes, or segments of dots. */
  static String decoded(String path) {
    if (path.indexOf('%') < 0 && !path.contains("//") && !path.contains("/.")) {
      return path;
    }
    Deque<String> segments = new ArrayDeque<>();
    String[] written = unescaped(path).split("/", -1);
    for (String segment : written) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    boolean folder =
        !segments.isEmpty() && List.of("", ".", "..").contains(written[written.length - 1]);
    return "/" + String.join("/", segments) + (folder ? "/" : "");
  }

  /** Escapes that make no text are left as they are, so that two paths do not become one. */
  private static String unescaped(String path) {
    try {
      String plain = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
      return plain.indexOf('\uFFFD') < 0 ? plain : path;
    } catch (IllegalArgumentException e) {
      return path;
    }
  }
}
