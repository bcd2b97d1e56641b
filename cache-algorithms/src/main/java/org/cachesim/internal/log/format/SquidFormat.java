package org.cachesim.internal.log.format;

import org.cachesim.internal.log.line.CacheResults;
import org.cachesim.internal.log.line.Entry;
import org.cachesim.internal.log.line.LineParser;
import org.cachesim.internal.log.line.Verdict;
import org.cachesim.internal.log.scan.Numbers;
import org.cachesim.internal.log.scan.Scan;
import org.cachesim.internal.log.scan.Span;
import org.cachesim.internal.log.scan.Times;

/** Squid's own: {@code time elapsed client tag/status bytes method URL user hierarchy type}. */
final class SquidFormat implements LineParser {

  private final Span word = new Span();
  private final Span tag = new Span();
  private final CacheResults results = new CacheResults();

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    int at = word.nextWord(line, start, end);
    entry.timeMicros = time(word);
    at = word.nextWord(line, at, end);
    long elapsed = elapsed(word);
    at = entry.client.nextWord(line, at, end);
    at = word.nextWord(line, at, end);
    int slash = Scan.find(line, word.start(), at, '/');
    tag.set(line, word.start(), slash);
    if (slash == at || !entry.setStatus(word.set(line, slash + 1, at))) {
      return Verdict.MALFORMED;
    }
    at = word.nextWord(line, at, end);
    entry.bytes = Numbers.size(word);
    at = entry.method.nextWord(line, at, end);
    if (entry.timeMicros == Times.INVALID
        || (elapsed | entry.bytes) < 0
        || !readFromUrl(line, at, end, entry)) {
      return Verdict.MALFORMED;
    }
    entry.durationMillis = (int) Math.min(elapsed, Integer.MAX_VALUE);
    entry.logged = results.of(tag);
    entry.dropIfNoRequest(tag);
    return Verdict.REQUEST;
  }

  private static long time(Span text) {
    int point = text.end() - 4;
    if (text.length() > 4 && text.length() < 16 && text.bytes()[point] == '.') {
      long seconds = Numbers.whole(text.bytes(), text.start(), point);
      long millis = Numbers.whole(text.bytes(), point + 1, text.end());
      return (seconds | millis) < 0 ? Times.INVALID : seconds * Times.SECOND + millis * 1000;
    }
    return Times.epoch(text, 0);
  }

  /** A clock that was set back makes it negative. */
  private static long elapsed(Span text) {
    if (text.length() > 1 && text.at(0) == '-') {
      return Math.min(0, Numbers.whole(text.bytes(), text.start() + 1, text.end()));
    }
    return Numbers.size(text);
  }

  /** The URL may hold spaces: it runs up to the user, which is the word before the hierarchy. */
  private boolean readFromUrl(byte[] line, int from, int end, Entry entry) {
    int urlEnd = entry.url.nextWord(line, from, end);
    int userEnd = word.nextWord(line, urlEnd, end);
    int at = word.nextWord(line, userEnd, end);
    while (!isHierarchy(word)) {
      if (word.isEmpty()) {
        return false;
      }
      urlEnd = userEnd;
      userEnd = at;
      at = word.nextWord(line, at, end);
    }
    entry.url.set(line, entry.url.start(), urlEnd);
    entry.contentType.nextWord(line, at, end);
    if (!entry.contentType.isEmpty() && entry.contentType.at(0) == '[') {
      entry.contentType.clear();
    }
    return true;
  }

  /** Such as {@code HIER_DIRECT/192.0.2.9} or {@code -/-}. */
  private static boolean isHierarchy(Span text) {
    int slash = Scan.find(text.bytes(), text.start(), text.end(), '/');
    if (slash == text.end() || slash == text.start()) {
      return false;
    }
    byte first = text.at(0);
    byte last = text.bytes()[slash - 1];
    return (first == '-' && last == '-')
        || (first >= 'A' && first <= 'Z' && last >= 'A' && last <= 'Z');
  }
}
