package org.cachesim.internal.trace.log.common;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.line.Header;
import org.cachesim.internal.trace.log.line.Headers;
import org.cachesim.internal.trace.log.line.Tail;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Finds headers among the fields that follow a line: by their keys, or else by what they look like.
 */
final class AppendedHeaders implements Headers {
  private static final Span BYTES = Span.of("bytes");
  private static final Map<Header, List<Span>> KEYS =
      Map.of(
          Header.CONTENT_LENGTH,
          spans("sent_http_content_length"),
          Header.CACHE_CONTROL,
          spans("sent_http_cache_control", "upstream_http_cache_control"),
          Header.EXPIRES,
          spans("expires", "sent_http_expires", "upstream_http_expires"));
  private static final List<Span> DIRECTIVES =
      spans("max-age=", "s-maxage=", "no-store", "no-cache", "private");

  /** A browser that reloads sends these, so alone they may be the request's. */
  private static final List<Span> RELOADS = spans("no-cache", "max-age=0");

  private final Span rest;
  private final Tail tail = new Tail();
  private final Span value = new Span();

  /** Follows a span that is moved from line to line. */
  AppendedHeaders(Span rest) {
    this.rest = rest;
  }

  private static List<Span> spans(String... texts) {
    return Stream.of(texts).map(Span::of).toList();
  }

  @Override
  public Span get(Header header) {
    for (tail.start(rest.bytes(), rest.start(), rest.end()); tail.next(); ) {
      // Unquoted, "bytes=0-99" and "max-age=60" look like keys with values.
      value.set(
          rest.bytes(),
          tail.key.isEmpty() || tail.value.start() > tail.key.end() + 1
              ? tail.value.start()
              : tail.key.start(),
          tail.value.end());
      if (is(header, tail.value) || isKeyed(header)) {
        return tail.value;
      }
      if (is(header, value)) {
        return value;
      }
    }
    value.clear();
    return value;
  }

  private boolean isKeyed(Header header) {
    List<Span> keys = KEYS.getOrDefault(header, List.of());
    for (int i = 0; i < keys.size(); i++) {
      if (tail.key.is(keys.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean is(Header header, Span text) {
    boolean ranged =
        text.startsWith(BYTES)
            && text.length() > BYTES.length()
            && Scan.find(text.bytes(), text.start(), text.end(), '-') < text.end();
    return switch (header) {
      case RANGE -> ranged && text.at(BYTES.length()) == '=';
      case CONTENT_RANGE -> ranged && text.at(BYTES.length()) == ' ';
      case CACHE_CONTROL ->
          hasDirective(text) && !text.is(RELOADS.get(0)) && !text.is(RELOADS.get(1));
      default -> false;
    };
  }

  private static boolean hasDirective(Span text) {
    for (int at = text.start();
        at < text.end();
        at =
            Scan.skipBlanks(
                text.bytes(), Scan.find(text.bytes(), at, text.end(), ',') + 1, text.end())) {
      for (int i = 0; i < DIRECTIVES.size(); i++) {
        int end = at + DIRECTIVES.get(i).length();
        if (text.holdsAt(at, DIRECTIVES.get(i))
            && (end == text.end() || text.bytes()[end - 1] == '=' || text.bytes()[end] == ',')) {
          return true;
        }
      }
    }
    return false;
  }
}
