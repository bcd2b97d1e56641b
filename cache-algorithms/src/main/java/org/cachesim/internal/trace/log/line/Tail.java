package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Walks through the fields that follow those of a known format: words, quoted texts, lists such as
 * {@code 0.1, 0.2} and Apache's verdicts, each perhaps with a key, as in {@code cache=HIT}.
 */
public final class Tail {
  private static final Span NEXT_GROUP = Span.of(" : ");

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
    int from = Scan.skipBlanks(line, at, end);
    if (from == end) {
      return false;
    }
    index++;
    int name = from;
    while (name < end
        && (line[name] >= 'A' || (name > from && line[name] >= '-' && line[name] <= '9'))) {
      name++;
    }
    boolean keyed = name > from && name < end && line[name] == '=';
    key.set(line, from, keyed ? name : from);
    from = keyed ? name + 1 : from;
    if (from < end && (line[from] == '"' || line[from] == '[')) {
      int close =
          line[from] == '"'
              ? Scan.closingQuote(line, from + 1, end)
              : Scan.find(line, from, end, ']');
      value.set(line, from + 1, close);
      at = Math.min(end, close + 1);
    } else {
      at =
          from < end && line[from] >= 'A' && CacheWords.startsSentence(rest, from)
              ? sentenceEnd(from)
              : listEnd(from);
      value.set(line, from, at);
    }
    return true;
  }

  private int listEnd(int from) {
    byte[] line = rest.bytes();
    int to = Scan.blank(line, from, rest.end());
    while (to < rest.end()
        && to > from
        && (line[to - 1] == ',' || line[to - 1] == ';' || rest.holdsAt(to, NEXT_GROUP))) {
      to =
          Scan.blank(
              line, to + (rest.holdsAt(to, NEXT_GROUP) ? NEXT_GROUP.length() : 1), rest.end());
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
