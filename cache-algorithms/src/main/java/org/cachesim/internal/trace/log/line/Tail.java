package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Walks through the fields that follow those of a known format: words, texts in quotes or brackets,
 * lists such as {@code 0.1, 0.2} and Apache's verdicts, each perhaps with a key, as in {@code
 * cache=HIT}.
 */
public final class Tail {
  private static final Span NEXT_GROUP = Span.of(" : ");
  private static final Span CACHE = Span.of("cache");
  private static final String OPENING = "\"[('{";
  private static final String CLOSING = "\"])'}";

  public final Span key = new Span();
  public final Span value = new Span();

  private final Span rest = new Span();
  private int at;
  private int index;

  public void start(byte[] line, int from, int end) {
    rest.set(line, from, end);
    at = from;
    index = -1;
  }

  /** Moves to the next field, and tells whether there is one. */
  public boolean next() {
    byte[] line = rest.bytes();
    int end = rest.end();
    while (at < end
        && (Scan.isBlank(line[at]) || line[at] == '|' || line[at] == ',' || line[at] == ';')) {
      at++;
    }
    if (at == end) {
      return false;
    }
    index++;
    int from = readKey(at);
    int kind = from < end ? OPENING.indexOf(line[from]) : -1;
    if (kind >= 0) {
      int close =
          kind == 0
              ? Scan.closingQuote(line, from + 1, end)
              : Scan.find(line, from + 1, end, CLOSING.charAt(kind));
      value.set(line, from + 1, close);
      at = Math.min(end, close + 1);
    } else {
      at = CacheWords.startsSentence(rest, from) ? sentenceEnd(from) : listEnd(from);
      value.set(
          line, from, at > from && (line[at - 1] == ',' || line[at - 1] == ';') ? at - 1 : at);
    }
    return true;
  }

  /** Reads any key, and gives the position of the value. */
  private int readKey(int from) {
    byte[] line = rest.bytes();
    int to = from;
    while (to < rest.end() && (Character.isLetter(line[to]) || (to > from && isInName(line[to])))) {
      to++;
    }
    key.set(line, from, to);
    // Squid's own verdict has a colon, and so has an address with its port.
    boolean keyed =
        to > from
            && to + 1 < rest.end()
            && (line[to] == '='
                || (line[to] == ':' && line[to + 1] != ' ' && key.startsWithAnyCase(CACHE)));
    key.set(line, from, keyed ? to : from);
    return keyed ? to + 1 : from;
  }

  private static boolean isInName(byte b) {
    return Scan.isDigit(b) || b == '_' || b == '-' || b == '.';
  }

  private int wordEnd(int from) {
    return Scan.find(rest.bytes(), from, Scan.blank(rest.bytes(), from, rest.end()), '|');
  }

  /** A list goes on after a comma or a semicolon, unless another field's key follows that. */
  private int listEnd(int from) {
    byte[] line = rest.bytes();
    int to = wordEnd(from);
    while (to < rest.end() && to > from) {
      int next = wordEnd(to + (rest.holdsAt(to, NEXT_GROUP) ? NEXT_GROUP.length() : 1));
      boolean keyed = Scan.find(line, to, next, '=') < next;
      boolean statusHeader = line[to - 1] == ';' && key.isEmpty();
      if (!(rest.holdsAt(to, NEXT_GROUP) || statusHeader || (line[to - 1] == ',' && !keyed))) {
        break;
      }
      to = next;
    }
    return to;
  }

  /** A sentence is taken to run as long as its words start with letters. */
  private int sentenceEnd(int from) {
    byte[] line = rest.bytes();
    int to = Scan.blank(line, from, rest.end());
    while (to + 1 < rest.end()
        && (line[to + 1] >= 'A' || !CacheWords.startsSentence(value.set(line, from, to), from))) {
      to = Scan.blank(line, to + 1, rest.end());
    }
    return to;
  }

  /** The field's place, from 0. */
  public int index() {
    return index;
  }

  /** What a message can call the field. */
  public String name() {
    return key.isEmpty() ? "appended field " + (index + 1) : "the appended field '" + key + "'";
  }
}
