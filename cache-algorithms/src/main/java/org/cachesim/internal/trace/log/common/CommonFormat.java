package org.cachesim.internal.trace.log.common;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.template.Template;

/**
 * The Common and Combined Log Formats: {@code [site] client ident user [time] "request" status
 * bytes ["referrer" "agent"] [more]}.
 */
public final class CommonFormat implements Inspectable {
  private static final int LONGEST_TIME = 40;

  private static final String SSL_REQUEST = "%t %h %{SSL_PROTOCOL}x %{SSL_CIPHER}x \"%r\" %b";

  private final Span word = new Span();
  private final Span tail = new Span();
  private final AppendedHeaders headers = new AppendedHeaders(tail);
  private final Joiner lastTime = new Joiner();
  private long lastMicros = Times.INVALID;
  private final Parties parties;
  private final AppendedVerdict verdict;

  private record Decided(Sites sites, AppendedVerdict.Place verdict, List<String> notes)
      implements Layout {
    @Override
    public LineParser parser() {
      return new CommonFormat(sites, verdict);
    }

    @Override
    public String source() {
      return "the Common or Combined Log Format" + sites.describe();
    }
  }

  private CommonFormat(Sites sites, AppendedVerdict.Place place) {
    parties = new Parties(sites);
    verdict = new AppendedVerdict(place);
  }

  /** A layout that reads every line of this format, but knows nothing of a log's extra columns. */
  public static Layout undecided() {
    return new Decided(Sites.EVERY_LEAD, AppendedVerdict.Place.UNKNOWN, List.of());
  }

  /** That of Apache's {@code ssl_request_log}, which starts with the time. */
  public static Layout sslRequests() {
    return Template.of(SSL_REQUEST, Columns.NONE);
  }

  /** The layout that a log's first lines show, or the error that says what is ambiguous. */
  public static Layout layout(Head head, Columns columns) {
    if (!head.startsAs(undecided()) && head.requests(sslRequests()) > head.requests(undecided())) {
      return sslRequests();
    }
    CommonFormat probe = new CommonFormat(Sites.EVERY_LEAD, AppendedVerdict.Place.UNKNOWN);
    SiteSurvey sites = new SiteSurvey();
    AppendedVerdict.Survey verdicts = new AppendedVerdict.Survey();
    head.forEachRequest(
        probe,
        entry -> {
          sites.add(probe.parties, entry);
          verdicts.add(probe.tail);
        });
    List<String> notes = new ArrayList<>();
    Sites where = columns.choices().containsKey(Role.HOST) ? Sites.IGNORED : sites.conclude();
    AppendedVerdict.Place place = verdicts.conclude();
    notes.addAll(where.notes());
    notes.addAll(columns.choices().containsKey(Role.CACHE) ? List.of() : place.notes());
    return new Decided(where, place, notes);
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
      entry.timeMicros = time(line, open + 1, close);
    } while (entry.timeMicros == Times.INVALID);
    int quote = Scan.skipBlanks(line, close + 1, end);
    if (quote >= end || line[quote] != '"' || !parties.read(line, start, open, entry)) {
      return Verdict.MALFORMED;
    }
    int at = readRequest(line, quote + 1, end, entry);
    if (at < 0) {
      return Verdict.MALFORMED;
    }
    int referrerEnd = readQuoted(line, at, end, entry.referrer);
    int agentEnd = readQuoted(line, referrerEnd, end, entry.agent);
    tail.set(line, agentEnd > referrerEnd ? agentEnd : at, end);
    if (!tail.isEmpty()) {
      verdict.read(tail, entry);
      entry.headers = headers;
    }
    return Verdict.REQUEST;
  }

  /** A busy server writes the same second on line after line. */
  private long time(byte[] line, int from, int to) {
    if (!word.set(line, from, to).is(lastTime.span())) {
      lastMicros = Times.common(line, from, to);
      lastTime.clear();
      lastTime.add(word);
    }
    return lastMicros;
  }

  @Override
  public void show(Leftovers leftovers) {
    leftovers.read(Role.REQUEST);
    leftovers.read(Role.STATUS);
    if (verdict.isFound()) {
      leftovers.read(Role.CACHE);
    }
    parties.show(leftovers);
    leftovers.tail(tail.bytes(), tail.start(), tail.end());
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
      return from;
    }
    int close = Scan.closingQuote(line, open + 1, end);
    value.set(line, open + 1, close);
    return Math.min(end, close + 1);
  }
}
