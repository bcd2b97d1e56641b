package org.cachesim.internal.trace.http;

import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Header;
import org.cachesim.internal.trace.log.line.Headers;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Reads which bytes a line asks for, and what it says of the whole object. It is reused from line
 * to line.
 */
final class ByteRange {
  private static final long NONE = Numbers.INVALID;

  /** From 0, or minus the length of a suffix. Several ranges count as the one that spans them. */
  long first;

  /** One more than the last, or 0 for the object's end. */
  long end;

  /** The object's size, or -1. */
  long total;

  private final Span text = new Span();

  /** Tells whether the line has a range. That of the response wins, since it is what was sent. */
  boolean read(Headers headers) {
    text.set(headers.get(Header.CONTENT_RANGE));
    int slash = Scan.find(text.bytes(), text.start(), text.end(), '/');
    total = number(slash < text.end() ? slash + 1 : text.start(), text.end());
    if (slash < text.end() && readList(slash)) {
      return true;
    }
    text.set(headers.get(Header.RANGE));
    first = number(text.start(), text.end());
    if (first == NONE) {
      return readList(text.end());
    }
    text.set(headers.get(Header.RANGE_END));
    end = number(text.start(), text.end()) + 1;
    return end == 0 || end > first;
  }

  /** {@code bytes=0-99,200-}, {@code bytes=-500} or {@code bytes 0-99}. */
  private boolean readList(int to) {
    byte[] bytes = text.bytes();
    int at = text.start();
    while (at < to && !Scan.isDigit(bytes[at]) && bytes[at] != '-') {
      at += bytes[at] == '%' ? "%20".length() : 1;
    }
    long lowest = Long.MAX_VALUE;
    long highest = 0;
    long suffix = 0;
    for (int comma; at < to; at = Scan.skipBlanks(bytes, comma + 1, to)) {
      comma = Scan.find(bytes, at, to, ',');
      int dash = Scan.find(bytes, at, comma, '-');
      long from = number(at, dash);
      long last = number(dash + 1, comma);
      if (dash == comma || (from == NONE && last <= 0) || (last != NONE && last < from)) {
        return false;
      }
      suffix = from == NONE ? last : suffix;
      lowest = from == NONE ? lowest : Math.min(lowest, from);
      highest = from == NONE || last == NONE ? Long.MAX_VALUE : Math.max(highest, last + 1);
    }
    first = lowest == Long.MAX_VALUE ? -suffix : lowest;
    end = highest == Long.MAX_VALUE ? 0 : highest;
    return highest > 0;
  }

  private long number(int from, int to) {
    long value = from < to ? Numbers.whole(text.bytes(), from, to) : NONE;
    return value > Entry.MOST_BYTES ? NONE : value;
  }
}
