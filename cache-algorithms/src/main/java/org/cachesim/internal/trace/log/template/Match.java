package org.cachesim.internal.trace.log.template;

import java.util.List;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.line.CacheWords;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * Finds the values of a format string in a line: each runs up to the text that follows it. It is
 * reused from line to line.
 */
final class Match {
  private static final Span NEXT_GROUP = Span.of(" : ");
  private static final Span FROM = Span.of(" from ");
  private static final Span SPACE = Span.of(" ");

  /** A last value with one of these roles is a word, and more fields may follow it. */
  private static final List<Role> WORDS =
      List.of(
          Role.SIZE, Role.STATUS, Role.DURATION, Role.CACHE, Role.HOST, Role.METHOD, Role.CLIENT);

  private final Span lead;
  private final List<Step> steps;
  private final boolean lastIsWord;

  /** Whether each space stands for itself, so that a value can be empty; else for a run. */
  private final boolean exact;

  private final int[] bounds;
  private final Span line = new Span();
  private final Span value = new Span();
  private int count;
  private int rest;
  private boolean sawRun;

  Match(Span lead, List<Step> steps, boolean exact) {
    this.lead = lead;
    this.steps = steps;
    this.exact = exact;
    bounds = new int[2 * steps.size()];
    Step last = steps.get(steps.size() - 1);
    // A string that lacks the status must not take a line's status for its size.
    lastIsWord =
        (last.shape() != Piece.Shape.ANY || WORDS.stream().anyMatch(last::is))
            && (!last.is(Role.SIZE) || steps.stream().anyMatch(step -> step.is(Role.STATUS)));
  }

  /** Tells whether a line has all the values, or all that it cannot do without. */
  boolean find(byte[] text, int start, int end) {
    line.set(text, start, end);
    sawRun = false;
    int at = after(lead, exact || text[start] != ' ' ? start : Scan.skipBlanks(text, start, end));
    for (count = 0; count < steps.size() && at >= 0; count++) {
      Step step = steps.get(count);
      if (step.shape() == Piece.Shape.CAPTURES && (at == end || text[at] != '{')) {
        take(step, at, at);
        Span next = step.after();
        at =
            after(
                value.set(next.bytes(), Scan.skipBlanks(next.bytes(), 0, next.end()), next.end()),
                at);
        continue;
      }
      int to = valueEnd(step, at);
      if (to < 0) {
        return endsWith(step, at);
      }
      at = take(step, at, to) ? after(literal(step), to) : -1;
    }
    rest = at;
    return at >= 0;
  }

  /** Whether the line may end with this value, and does. */
  private boolean endsWith(Step step, int from) {
    Span literal = step.after();
    int closing = Scan.blank(literal.bytes(), 0, literal.end());
    rest = line.end();
    int to = Scan.trimEnd(line.bytes(), from, rest) - closing;
    boolean fits =
        step.ending() != Step.Ending.MALFORMED
            && to >= from
            && line.holdsAt(to, value.set(literal.bytes(), 0, closing))
            && (closing > 0 || wordEnd(step, from) >= to || isSentence(step, from))
            && take(step, from, to);
    count++;
    return fits;
  }

  private Span literal(Step step) {
    return exact ? step.exactlyAfter() : step.after();
  }

  /** Notes a value, and tells whether it has the right shape. */
  private boolean take(Step step, int from, int to) {
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
    if (step.shape() == Piece.Shape.NUMBER) {
      int digits = from < to && line.bytes()[from] == '-' ? from + 1 : from;
      return to > from
          && (digits == to || Numbers.scaled(value.set(line.bytes(), digits, to), -9) >= 0);
    }
    if (exact && from == to) {
      return step.meaning() == null || !step.meaning().isVital();
    }
    // A host at the line's start must not take in an unknown prefix.
    boolean strict = exact || (count == 0 && step.is(Role.HOST));
    boolean word = step.shape() == Piece.Shape.WORD || (strict && !mayHoldSpaces(step, from));
    return !word || wordEnd(step, from) >= to;
  }

  private boolean mayHoldSpaces(Step step, int from) {
    return step.spaces() > 0
        || step.after().isEmpty()
        || "\"']})|\t".indexOf(step.after().at(0)) >= 0
        || step.shape() == Piece.Shape.CAPTURES
        || isSentence(step, from);
  }

  private int valueEnd(Step step, int from) {
    byte[] text = line.bytes();
    int end = line.end();
    Span literal = literal(step);
    if (step.shape() == Piece.Shape.CAPTURES) {
      int close = Scan.find(text, from, end, '}');
      return close < end ? close + 1 : -1;
    }
    if (literal.isEmpty()) {
      // A host runs up to the path that follows at once.
      return count < steps.size() - 1
          ? Scan.find(text, from, end, '/')
          : lastIsWord && !isSentence(step, from) ? wordEnd(step, from) : end;
    }
    if (literal.is(SPACE) && isSentence(step, from)) {
      return sentenceEnd(from);
    }
    byte first = literal.at(0);
    int spaces = step.spaces();
    // Squid does not escape the quotes within an agent, so its end is where they pair up.
    boolean paired = true;
    int unpaired = -1;
    for (int at = from; at < end; at++, paired = !paired) {
      at = first == '"' ? Scan.closingQuote(text, at, end) : Scan.find(text, at, end, first);
      if (at < end && spaces-- <= 0 && !continuesList(step, from, at) && after(literal, at) >= 0) {
        if (paired || first != '"' || !step.is(Role.AGENT) || literal.length() == 1) {
          return at;
        }
        unpaired = unpaired < 0 ? at : unpaired;
      }
    }
    return unpaired;
  }

  private int wordEnd(Step step, int from) {
    int at = Scan.blank(line.bytes(), from, line.end());
    while (at < line.end() && continuesList(step, from, at)) {
      at = Scan.blank(line.bytes(), at + 1, line.end());
    }
    return at;
  }

  /** Such as {@code cache miss: attempting entity save}, or {@code HIT from a.example}. */
  private boolean isSentence(Step step, int from) {
    return (step.is(Role.CACHE) || step.name().endsWith("cache-status}e"))
        && (CacheWords.startsSentence(line, from)
            || line.holdsAt(Scan.blank(line.bytes(), from, line.end()), FROM));
  }

  /** A sentence has all the words that the values after it, up to the next mark, do not need. */
  private int sentenceEnd(int from) {
    int words = 0;
    int next = count;
    while (steps.get(next).after().is(SPACE)) {
      words += 1 + steps.get(++next).spaces();
    }
    Span mark = steps.get(next).after();
    byte[] text = line.bytes();
    int at = mark.isEmpty() ? line.end() : line.find(mark, from);
    for (; words > 0; words--) {
      at = Scan.trimEnd(text, from, Scan.wordStart(text, from, at));
    }
    return at > from ? at : -1;
  }

  /** Whether a space lies within a list such as {@code 10.0.0.1, 10.0.0.2 : 10.0.0.3}. */
  private boolean continuesList(Step step, int from, int at) {
    byte[] text = line.bytes();
    if (text[at] != ' ' || at == from || step.is(Role.URL) || step.after().startsWith(NEXT_GROUP)) {
      return false;
    }
    boolean parameter = text[at - 1] == ';' && (step.is(Role.TYPE) || step.is(Role.CACHE));
    return parameter
        || text[at - 1] == ','
        || line.holdsAt(at, NEXT_GROUP)
        || (at - 2 > from && line.holdsAt(at - 2, NEXT_GROUP));
  }

  /** The position after a literal that stands here, or -1. */
  private int after(Span literal, int from) {
    byte[] text = line.bytes();
    int at = from;
    for (int i = 0; i < literal.length(); i++) {
      if (at == line.end() || text[at++] != literal.at(i)) {
        return -1;
      }
      while (!exact && literal.at(i) == ' ' && at < line.end() && text[at] == ' ') {
        at++;
        sawRun = true;
      }
    }
    return at;
  }

  /** Whether the last search met several spaces in a row, which may enclose an empty value. */
  boolean sawRun() {
    return sawRun;
  }

  /** How many values the line has. */
  int count() {
    return count;
  }

  /** One of them, valid until the next call. */
  Span value(int index) {
    value.set(line.bytes(), bounds[2 * index], bounds[2 * index + 1]).trim();
    value.unquote();
    return value;
  }

  /** What follows the last value. */
  Span rest() {
    return value.set(line.bytes(), rest, line.end());
  }
}
