package org.cachesim.internal.trace.log.format;

import java.util.Map;
import org.cachesim.internal.trace.log.line.Header;
import org.cachesim.internal.trace.log.line.Headers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * What one of Squid's own lines says of HTTP: its tag and, under {@code log_mime_hdrs}, all
 * headers.
 */
final class SquidHeaders implements Headers {
  private static final Span LINE_END = Span.of("\\r\\n");
  private static final Span RESPONSE = Span.of("] [");
  private static final Map<Header, Span> NAMES =
      Map.of(
          Header.RANGE,
          Span.of("range:"),
          Header.CONTENT_RANGE,
          Span.of("content-range:"),
          Header.CONTENT_LENGTH,
          Span.of("content-length:"),
          Header.CACHE_CONTROL,
          Span.of("cache-control:"),
          Header.EXPIRES,
          Span.of("expires:"));

  final Span tag = new Span();

  /** What follows the hierarchy. */
  final Span rest = new Span();

  private final Span value = new Span();

  @Override
  public Span get(Header header) {
    if (header == Header.VERDICT) {
      return tag;
    }
    Span name = NAMES.get(header);
    int open = Scan.find(rest.bytes(), rest.start(), rest.end(), '[');
    if (name != null && open < rest.end()) {
      int border = rest.find(RESPONSE, open);
      int to = header == Header.RANGE ? border : rest.end();
      for (int at = header == Header.RANGE ? open + 1 : border, end;
          at < to;
          at = end + LINE_END.length()) {
        end = rest.find(LINE_END, at);
        if (value.set(rest.bytes(), at, end).startsWithAnyCase(name)) {
          value.set(rest.bytes(), at + name.length(), end).trim();
          return value;
        }
      }
    }
    value.clear();
    return value;
  }

  @Override
  public boolean areCounted() {
    return true;
  }
}
