package org.cachesim.internal.trace.http;

import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.Logged;
import org.cachesim.internal.trace.filter.Filter;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Header;
import org.cachesim.internal.trace.log.line.Headers;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * What one line gives to the columns of the filter {@code http}. It is reused from line to line.
 */
public final class HttpRow {
  /** Until {@link ObjectSizes} has been at it, that of sizes holds the size shown plus 1, or 0. */
  public static final List<Field> FIELDS =
      List.of(
          Field.EXCHANGE,
          Field.SIZE,
          Field.FIRST_BYTE,
          Field.LAST_BYTE,
          Field.LIFETIME,
          Field.GRACE);

  private static final List<Span> BROKEN_OFF =
      Stream.of("_ABORT", "_TIMEDOUT", "_TIMEOUT", "CommError", "ClientHungUp")
          .map(Span::of)
          .toList();
  private static final List<Span> EXPIRED =
      Stream.of("EXPIRED", "expired", "TCP_REFRESH_M", "fwd=stale").map(Span::of).toList();
  private static final Span NOTHING = new Span();
  private static final Headers NO_HEADERS = header -> NOTHING;

  private final ByteRange range = new ByteRange();
  private final Lifetimes lifetimes = new Lifetimes();
  private int exchange;
  private long size;
  private boolean ranged;

  /**
   * Reads a request or a purge.
   *
   * @param objectSize that of every object, or 0 to take it from the line
   */
  public void read(Entry entry, Span key, long objectSize) {
    Headers headers = entry.headers == null ? NO_HEADERS : entry.headers;
    ranged = range.read(headers) && (entry.status == Exchange.PARTIAL || headers.lackStatus());
    exchange = ranged ? Exchange.PARTIAL : entry.status;
    if (!entry.method.is(Entry.GET)) {
      exchange |= entry.method.is(Entry.HEAD) ? Exchange.HEAD : Exchange.PURGE;
    }
    if (entry.logged == Logged.UNCACHEABLE || Filter.isQueryCutOff(key)) {
      exchange |= Exchange.PASSED;
    }
    Span verdict = headers.get(Header.VERDICT);
    if (verdict.length() > "TCP_MEM_HIT".length() && hasAny(verdict, BROKEN_OFF)) {
      exchange |= Exchange.BROKEN_OFF;
    }
    if (entry.logged == Logged.MISS
        && hasAny(entry.verdict.isEmpty() ? verdict : entry.verdict, EXPIRED)) {
      exchange |= Exchange.EXPIRED;
    }
    lifetimes.read(headers, entry.timeMicros);
    if (objectSize > 0) {
      size = objectSize;
      ranged = false;
    } else {
      readSizes(headers, entry.bytes);
    }
  }

  private static boolean hasAny(Span verdict, List<Span> words) {
    for (int i = 0; i < words.size(); i++) {
      if (verdict.length() >= words.get(i).length() && verdict.contains(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  private void readSizes(Headers headers, long bytes) {
    int status = Exchange.status(exchange);
    boolean whole = status != Exchange.PARTIAL && status != Exchange.NOT_MODIFIED;
    boolean sentAll = whole && !Exchange.is(exchange, Exchange.HEAD | Exchange.BROKEN_OFF);
    long length = whole ? number(headers, Header.CONTENT_LENGTH) : Numbers.INVALID;
    size = range.total >= 0 && Exchange.isSuccess(exchange) ? range.total : length;
    long header = number(headers, Header.HEADER_SIZE);
    if (header < 0) {
      header =
          headers.areCounted()
              ? (sentAll && length >= 0 ? bytes - length : 0)
              : number(headers, Header.SENT) - bytes;
    }
    exchange |= Exchange.ofHeaderBytes(header);
    if (size < 0 && sentAll) {
      size = bytes;
      exchange |= headers.areCounted() ? Exchange.GROSS : 0;
    }
  }

  private static long number(Headers headers, Header header) {
    Span text = headers.get(header);
    long value = text.isMissing() ? Numbers.INVALID : Numbers.whole(text);
    return value > Entry.MOST_BYTES ? Numbers.INVALID : value;
  }

  public boolean isPurge() {
    return Exchange.is(exchange, Exchange.PURGE);
  }

  /** The value for one of the {@link #FIELDS}. */
  public long get(Field field) {
    return switch (field) {
      case EXCHANGE -> exchange;
      case SIZE -> size + 1;
      case FIRST_BYTE -> !ranged ? 0 : range.first < 0 ? range.first : range.first + 1;
      case LAST_BYTE -> ranged ? range.end : 0;
      case LIFETIME -> lifetimes.fresh + 1L;
      case GRACE -> lifetimes.grace + 1L;
      default -> throw new IllegalArgumentException("Not a column of HTTP: " + field);
    };
  }
}
