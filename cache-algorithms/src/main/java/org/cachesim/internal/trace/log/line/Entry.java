package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** What one line of a log says. One instance is filled again for each line. */
public final class Entry {
  /** The time of a request in a log without times. */
  public static final long NO_TIME = Long.MAX_VALUE;

  /** The method of a request in a log without methods. */
  public static final Span GET = Span.of("GET");

  public static final Span HEAD = Span.of("HEAD");

  /** The status of a request in a log without statuses. */
  public static final int OK = Exchange.OK;

  /** A petabyte. More is no size, and sums of such numbers would soon overflow. */
  public static final long MOST_BYTES = 1L << 50;

  private static final Span PROTOCOL = Span.of("HTTP/");
  private static final Span SCHEME_END = Span.of("://");
  private static final Span UDP = Span.of("UDP_");
  private static final Span ERROR = Span.of("error:");
  private static final Span NONE = Span.of("NONE");
  private static final int LONGEST_SCHEME = 10;

  /** Empty if the line stands for no HTTP request. */
  public final Span method = new Span();

  public final Span host = new Span();
  public final Span url = new Span();
  public final Span query = new Span();
  public final Span client = new Span();
  public final Span agent = new Span();
  public final Span referrer = new Span();
  public final Span contentType = new Span();

  /** The cache that logged it, where a log may be of several. */
  public final Span edge = new Span();

  /** The word from which {@link #logged} was read, where that is kept. */
  public final Span verdict = new Span();

  /** How many equal requests the line stands for. */
  public int count;

  public @Nullable Doubt doubt;

  /** The value that the doubt is about. */
  public final Span doubtful = new Span();

  /** Whether the time is that of the line's wrapper. It is not cleared. */
  public boolean timedByWrapper;

  public long timeMicros;
  public long bytes;
  public int status;
  public int durationMillis;
  public Logged logged = Logged.UNKNOWN;

  /** Null in a format that has none. */
  public @Nullable Headers headers;

  /** What is wrong with a malformed line, where that is known; else empty. */
  public String fault = "";

  private final Joiner joiner = new Joiner();

  /** Becomes a successful GET of which nothing else is known. */
  public void clear() {
    method.set(GET);
    host.clear();
    url.clear();
    query.clear();
    client.clear();
    agent.clear();
    referrer.clear();
    contentType.clear();
    edge.clear();
    verdict.clear();
    count = 1;
    doubt = null;
    headers = null;
    timeMicros = NO_TIME;
    bytes = 0;
    status = OK;
    durationMillis = 0;
    logged = Logged.UNKNOWN;
  }

  /** Notes what is wrong with the line. */
  public Verdict malformed(String cause) {
    fault = cause;
    return Verdict.MALFORMED;
  }

  /** Notes a value that could not be made out. */
  public void doubt(Doubt kind, Span value) {
    doubt = kind;
    doubtful.set(value);
  }

  /** Empties the method if Squid logged a query from another cache, or a failed connection. */
  public void dropIfNoRequest(Span tag) {
    if (tag.startsWith(UDP) || url.startsWith(ERROR) || method.is(NONE)) {
      method.clear();
    }
  }

  /** Takes method and URL from a request line, such as {@code GET /a b HTTP/1.1}. */
  public void setRequestLine(byte[] line, int from, int to) {
    url.set(line, method.nextWord(line, from, to), to).trim();
    int lastWord = Scan.wordStart(line, url.start(), url.end());
    if (lastWord > url.start() && url.holdsAt(lastWord, PROTOCOL)) {
      url.set(line, url.start(), lastWord).trim();
    }
  }

  /** Takes a status of up to three digits, or a dash for none, and tells whether it was one. */
  public boolean setStatus(byte[] line, int from, int to) {
    status = to - from > 3 ? -1 : (int) Numbers.size(line, from, to);
    return status >= 0;
  }

  /** Takes the client from a forwarded-for list: its first public address, or else its first. */
  public void setClient(byte[] line, int from, int to) {
    int comma = Scan.find(line, from, to, ',');
    client.set(line, from, comma).trim();
    if (comma < to) {
      Addresses.firstPublic(line, from, to, client);
    }
  }

  /** Leaves of an absolute URL only the path and the query. */
  public void dropOrigin() {
    int authority = afterScheme(url);
    int path = authority < 0 ? url.end() : Scan.find(url.bytes(), authority, url.end(), '/');
    url.set(url.bytes(), path < url.end() ? path : url.start(), url.end());
  }

  /** Whether its key starts with a host, or with a scheme and a host. */
  public boolean hasHost() {
    return !host.isMissing() || afterScheme(url) >= 0;
  }

  /** The object's identity: its URL, with host and query where those are logged apart. */
  public Span key() {
    boolean hosted = !host.isMissing() && afterScheme(url) < 0;
    if (!hosted && query.isMissing()) {
      return url;
    }
    joiner.clear();
    if (hosted) {
      joiner.add(host);
      if (!url.isEmpty() && url.at(0) != '/') {
        joiner.add('/');
      }
    }
    joiner.add(url);
    if (!query.isMissing() && Scan.find(url.bytes(), url.start(), url.end(), '?') == url.end()) {
      if (query.at(0) != '?') {
        joiner.add('?');
      }
      joiner.add(query);
    }
    return joiner.span();
  }

  /** The position in its array at which an absolute URL's host starts; -1 for any other text. */
  public static int afterScheme(Span url) {
    if (url.isEmpty() || url.at(0) < 'A') {
      return -1;
    }
    int limit = Math.min(url.end(), url.start() + LONGEST_SCHEME);
    int colon = Scan.find(url.bytes(), url.start(), limit, ':');
    return url.holdsAt(colon, SCHEME_END) ? colon + SCHEME_END.length() : -1;
  }
}
