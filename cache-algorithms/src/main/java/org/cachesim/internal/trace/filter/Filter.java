package org.cachesim.internal.trace.filter;

import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.spi.ContentType;
import org.jspecify.annotations.Nullable;

/** Which requests are replayed. */
public enum Filter {
  /** Every HTTP request that brought bytes. */
  ALL,
  /** GET with status 200, unless the query has been cut off. */
  CACHEABLE,
  /** No query and no {@code cgi-bin}. */
  STATIC,
  /** HTML only. */
  PAGES,
  /** Every GET and HEAD, as a cache sees them. */
  HTTP;

  private static final Span CONNECT = Span.of("CONNECT");
  private static final Span PURGE = Span.of("PURGE");
  private static final Span FASTLY_PURGE = Span.of("FASTLYPURGE");
  private static final Span CGI_BIN = Span.of("cgi-bin");

  /**
   * The first reason to drop a request, if there is one.
   *
   * @param type null where the log has no types, so that every object is a page
   */
  public @Nullable Reason reasonToDrop(Entry entry, Span key, @Nullable ContentType type) {
    boolean get = entry.method.is(Entry.GET);
    if (this == HTTP) {
      return entry.url.isEmpty() || !(get || entry.method.is(Entry.HEAD)) ? Reason.METHOD : null;
    }
    if (entry.url.isEmpty() || (!get && (this != ALL || !isOtherRequest(entry.method)))) {
      return Reason.METHOD;
    }
    if (this != ALL && entry.status != Entry.OK) {
      return Reason.STATUS;
    }
    if (this != ALL && isDynamic(key)) {
      return Reason.DYNAMIC;
    }
    if (this == PAGES && type != null && type != ContentType.HTML) {
      return Reason.EMBEDDED;
    }
    return entry.bytes == 0 ? Reason.EMPTY : null;
  }

  private boolean isDynamic(Span key) {
    if (this == CACHEABLE) {
      return isQueryCutOff(key);
    }
    return Scan.find(key.bytes(), key.start(), key.end(), '?') < key.end() || key.contains(CGI_BIN);
  }

  /** Squid logs only the question mark, unless it is told otherwise. */
  public static boolean isQueryCutOff(Span key) {
    return key.at(key.length() - 1) == '?';
  }

  /** Whether a line that this filter drops is still to remove its URL's copy. */
  public boolean takesAsPurge(Entry entry) {
    return this == HTTP
        && (entry.method.is(PURGE) || entry.method.is(FASTLY_PURGE))
        && entry.status / 100 == 2
        && !entry.url.isEmpty();
  }

  /** Whether a word is a method that asks for an object, and not junk or a tunnel. */
  static boolean isOtherRequest(Span method) {
    return isMethod(method) && !method.is(CONNECT);
  }

  /** Whether a word has the form of a method. */
  static boolean isMethod(Span method) {
    for (int i = 0; i < method.length(); i++) {
      byte b = method.at(i);
      if ((b < 'A' || b > 'Z') && (i == 0 || (b != '-' && b != '_'))) {
        return false;
      }
    }
    return !method.isEmpty();
  }
}
