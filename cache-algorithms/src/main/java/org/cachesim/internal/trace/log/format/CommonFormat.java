package org.cachesim.internal.trace.log.format;

import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.template.Template;

/**
 * The Common and Combined Log Formats: {@code [vhost] client ident user [time] "request" status
 * bytes ["referrer" "agent"] [more]}.
 */
final class CommonFormat implements LineParser {
  private static final int LONGEST_TIME = 40;

  private final Span word = new Span();

  /** This layout, or that of Apache's {@code ssl_request_log}, which starts with the time. */
  static Layout layout(Head head) {
    Layout common = CommonFormat::new;
    if (head.lines().stream().noneMatch(line -> line.at(0) == '[')) {
      return common;
    }
    Layout ssl = Template.of("%t %h %{SSL_PROTOCOL}x %{SSL_CIPHER}x \"%r\" %b");
    return head.requests(ssl) > head.requests(common) ? ssl : common;
  }

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    int open = start - 1;
    int close;
    do {
      open = Scan.find(line, open + 1, end, '[');
      if (open == end) {
        return Verdict.MALFORMED;
      }
      close = Scan.find(line, open, Math.min(end, open + LONGEST_TIME), ']');
      entry.timeMicros = Times.common(line, open + 1, close);
    } while (entry.timeMicros == Times.INVALID);
    int quote = Scan.skipBlanks(line, close + 1, end);
    if (quote >= end || line[quote] != '"' || !readOrigin(line, start, open, entry)) {
      return Verdict.MALFORMED;
    }
    int at = readRequest(line, quote + 1, end, entry);
    if (at < 0) {
      return Verdict.MALFORMED;
    }
    readQuoted(line, readQuoted(line, at, end, entry.referrer), end, entry.agent);
    return Verdict.REQUEST;
  }

  /** Reads all before the time. The user may hold spaces, but the ident is nearly always a dash. */
  private boolean readOrigin(byte[] line, int start, int to, Entry entry) {
    int userEnd = Scan.trimEnd(line, start, to);
    int user = Scan.wordStart(line, start, userEnd);
    int ident = Scan.wordStart(line, start, Scan.trimEnd(line, start, user));
    int at = word.nextWord(line, start, ident);
    if (userEnd - user > 1 || (user < userEnd && line[user] != '-')) {
      while (at < ident) {
        at = word.nextWord(line, at, ident);
        ident = word.length() == 1 && word.isMissing() ? word.start() : ident;
      }
    }
    return readAddresses(
        line, Scan.skipBlanks(line, start, ident), Scan.trimEnd(line, start, ident), entry);
  }

  /** A virtual host perhaps, then a client, or a forwarded-for list and perhaps the last proxy. */
  private boolean readAddresses(byte[] line, int from, int to, Entry entry) {
    if (from >= to) {
      return false;
    }
    int at = word.nextWord(line, from, to);
    if (at < to && line[from] != '"' && Scan.find(line, from, at, ',') == at) {
      entry.host.set(word);
      at = word.nextWord(line, at, to);
    }
    boolean quoted = word.at(0) == '"';
    if (!quoted && line[at - 1] != ',') {
      entry.setClient(line, word.start(), at);
      return at == to;
    }
    if (quoted) {
      entry.setClient(line, word.start() + 1, Scan.find(line, word.start() + 1, to, '"'));
    } else {
      entry.setClient(line, word.start(), to);
    }
    return true;
  }

  /**
   * Reads the request, the status and the bytes, and gives the position after them, or -1. Old
   * servers escape nothing, so the request ends at the first quote that those two follow.
   */
  private int readRequest(byte[] line, int from, int end, Entry entry) {
    for (int quote = Scan.closingQuote(line, from, end);
        quote < end;
        quote = Scan.closingQuote(line, quote + 1, end)) {
      int at = readResponse(line, quote + 1, end, entry, word);
      if (at >= 0) {
        entry.setRequestLine(line, from, quote);
        return at;
      }
    }
    return -1;
  }

  /** Reads a blank, the status and the bytes, and gives the position after them, or -1. */
  static int readResponse(byte[] line, int from, int end, Entry entry, Span word) {
    if (from >= end || !Scan.isBlank(line[from])) {
      return -1;
    }
    int at = word.nextWord(line, from, end);
    if (!entry.setStatus(line, word.start(), at)) {
      return -1;
    }
    at = word.nextWord(line, at, end);
    entry.bytes = Numbers.size(line, word.start(), at);
    return entry.bytes < 0 ? -1 : at;
  }

  private static int readQuoted(byte[] line, int from, int end, Span value) {
    int open = Scan.skipBlanks(line, from, end);
    if (open == end || line[open] != '"') {
      return end;
    }
    int close = Scan.closingQuote(line, open + 1, end);
    value.set(line, open + 1, close);
    return Math.min(end, close + 1);
  }
}
