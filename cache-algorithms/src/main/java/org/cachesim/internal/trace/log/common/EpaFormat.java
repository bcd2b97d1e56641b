package org.cachesim.internal.trace.log.common;

import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** The EPA's log of 1995: {@code host [DD:HH:MM:SS] "request" status bytes}, nothing escaped. */
public final class EpaFormat implements LineParser {
  private static final int TIME_LENGTH = "[DD:HH:MM:SS]".length();

  private final Span word = new Span();

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    int at = word.nextWord(line, entry.client.nextWord(line, start, end), end);
    if (word.length() != TIME_LENGTH
        || word.at(0) != '['
        || word.at(3) != ':'
        || line[at - 1] != ']') {
      return Verdict.MALFORMED;
    }
    long day = Numbers.whole(line, word.start() + 1, word.start() + 3);
    entry.timeMicros = Times.sum(day * Times.DAY, Times.clock(line, word.start() + 4, at - 1));
    int open = Scan.skipBlanks(line, at, end);
    int close = end - 1;
    while (close > open && line[close] != '"') {
      close--;
    }
    if (day < 0 || entry.timeMicros == Times.INVALID || close <= open || line[open] != '"') {
      return Verdict.MALFORMED;
    }
    entry.setRequestLine(line, open + 1, close);
    return Verdict.requestIf(CommonFormat.readResponse(line, close + 1, end, entry, word) >= 0);
  }
}
