package org.cachesim.internal.trace.log.format;

import org.cachesim.internal.trace.log.line.CacheResults;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.scan.Words;

/** Squid's own: {@code time elapsed client tag/status bytes method URL user hierarchy type}. */
final class SquidFormat implements LineParser {
  private static final int TIME = 0;
  private static final int ELAPSED = 1;
  private static final int CLIENT = 2;
  private static final int RESULT = 3;
  private static final int BYTES = 4;
  private static final int METHOD = 5;
  private static final int URL_START = 6;
  private static final int FIRST_HIERARCHY = 8;

  private final Words words = new Words();
  private final Span word = new Span();
  private final SquidHeaders headers = new SquidHeaders();
  private final Span tag = headers.tag;
  private final CacheResults results = new CacheResults();

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    int count = words.split(line, start, end);
    // The URL may hold spaces: it runs up to the user, which is the word before the hierarchy.
    int hierarchy = FIRST_HIERARCHY;
    while (hierarchy < count && !isHierarchy(line, words.start(hierarchy), words.end(hierarchy))) {
      hierarchy++;
    }
    if (hierarchy >= count || !readNumbers(line, entry)) {
      return Verdict.MALFORMED;
    }
    entry.client.set(line, words.start(CLIENT), words.end(CLIENT));
    entry.method.set(line, words.start(METHOD), words.end(METHOD));
    entry.url.set(line, words.start(URL_START), words.end(hierarchy - 2));
    int type = hierarchy + 1;
    if (type < count && line[words.start(type)] != '[') {
      entry.contentType.set(line, words.start(type), words.end(type));
    }
    headers.rest.set(line, words.end(hierarchy), end);
    entry.headers = headers;
    results.read(tag, entry);
    entry.dropIfNoRequest(tag);
    return Verdict.REQUEST;
  }

  private boolean readNumbers(byte[] line, Entry entry) {
    int resultEnd = words.end(RESULT);
    int slash = Scan.find(line, words.start(RESULT), resultEnd, '/');
    tag.set(line, words.start(RESULT), slash);
    entry.timeMicros = time(line, words.start(TIME), words.end(TIME));
    entry.bytes = Numbers.size(line, words.start(BYTES), words.end(BYTES));
    long elapsed = elapsed(line, words.start(ELAPSED), words.end(ELAPSED));
    entry.durationMillis = (int) Math.min(elapsed, Integer.MAX_VALUE);
    return entry.timeMicros != Times.INVALID
        && (elapsed | entry.bytes) >= 0
        && entry.setStatus(line, slash + 1, resultEnd);
  }

  private long time(byte[] line, int from, int to) {
    int point = to - ".000".length();
    if (point > from && point - from < 12 && line[point] == '.') {
      long seconds = Numbers.whole(line, from, point);
      long millis = Numbers.whole(line, point + 1, to);
      return (seconds | millis) < 0 ? Times.INVALID : seconds * Times.SECOND + millis * 1000;
    }
    return Times.epoch(word.set(line, from, to), 0);
  }

  /** A clock that was set back makes it negative. */
  private static long elapsed(byte[] line, int from, int to) {
    if (line[from] == '-' && to - from > 1) {
      return Math.min(0, Numbers.whole(line, from + 1, to));
    }
    return Numbers.size(line, from, to);
  }

  /** Such as {@code HIER_DIRECT/192.0.2.9} or {@code -/-}. */
  private static boolean isHierarchy(byte[] line, int from, int to) {
    int slash = Scan.find(line, from, to, '/');
    if (slash == to || slash == from) {
      return false;
    }
    byte first = line[from];
    byte last = line[slash - 1];
    return (first >= 'A' && first <= 'Z' && last >= 'A' && last <= 'Z')
        || (first == '-' && last == '-');
  }
}
