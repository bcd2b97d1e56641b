package org.cachesim.internal.simulation.server.nginx.conf;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cachesim.internal.simulation.server.LoggedUrl;

/**
 * A {@code proxy_cache_key}.
 *
 * @param pieces texts, and variables with their dollar signs
 */
record CacheKey(List<String> pieces) implements Serializable {
  private static final Pattern PIECE = Pattern.compile("\\$(?:\\{(\\w+)}|(\\w+))|[^$]+");
  private static final Set<String> PATHS =
      Set.of("$request_uri", "$uri", "$document_uri", "$request");
  private static final Set<String> OTHERS =
      Set.of(
          "$scheme",
          "$host",
          "$http_host",
          "$args",
          "$query_string",
          "$is_args",
          "$slice_range",
          "$request_method",
          "$server_port",
          "$proxy_port",
          "$server_name",
          "$proxy_host");

  static CacheKey of(String template) {
    return new CacheKey(
        PIECE
            .matcher(template)
            .results()
            .map(
                piece ->
                    piece.group().startsWith("$")
                        ? "$" + (piece.group(1) == null ? piece.group(2) : piece.group(1))
                        : piece.group())
            .toList());
  }

  /** The same with other pieces in place of a variable. */
  CacheKey with(String variable, String template) {
    return new CacheKey(
        pieces.stream()
            .flatMap(
                piece -> piece.equals(variable) ? of(template).pieces.stream() : Stream.of(piece))
            .toList());
  }

  /** The same after a text. */
  CacheKey after(String start) {
    return new CacheKey(Stream.concat(Stream.of(start), pieces.stream()).toList());
  }

  /** The variables whose values no URL shows. */
  List<String> unknown() {
    return pieces.stream()
        .filter(
            piece ->
                piece.startsWith("$")
                    && !PATHS.contains(piece)
                    && !OTHERS.contains(piece)
                    && !piece.startsWith("$arg_"))
        .distinct()
        .toList();
  }

  boolean hasPath() {
    return pieces.stream().anyMatch(PATHS::contains);
  }

  /** The key of a URL, with this decoded path. An unknown variable is the same for all. */
  String of(LoggedUrl url, String path) {
    StringBuilder key = new StringBuilder();
    for (String piece : pieces) {
      key.append(
          switch (piece) {
            case "$scheme" -> url.scheme();
            case "$host" -> url.host();
            case "$http_host" -> url.authority();
            case "$request_uri", "$request" -> url.target();
            case "$uri", "$document_uri" -> path;
            case "$args", "$query_string" -> url.query();
            case "$is_args" -> url.query().isEmpty() ? "" : "?";
            default ->
                piece.startsWith("$arg_")
                    ? parameter(url.query(), piece.substring("$arg_".length()) + "=")
                    : piece;
          });
    }
    return key.toString();
  }

  private static String parameter(String query, String start) {
    return Stream.of(query.split("&", -1))
        .filter(pair -> pair.regionMatches(true, 0, start, 0, start.length()))
        .map(pair -> pair.substring(start.length()))
        .findFirst()
        .orElse("");
  }
}
