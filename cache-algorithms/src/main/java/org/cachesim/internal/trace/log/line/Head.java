package org.cachesim.internal.trace.log.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.wrap.Wrapping;
import org.jspecify.annotations.Nullable;

/** The start of a log, from which its format and layout are worked out. One thread uses it. */
public final class Head {
  private static final int MOST_LINES = 1000;

  private static final int FEW_LINES = 16;

  private static final int SPREAD = 50;

  private static final Span JSON = Span.of("{\"");

  private final Block block;
  private final Wrapping wrapping;

  /** Found when first asked for: the most common formats are told without them. */
  private @Nullable List<Span> lines;

  private int messages;

  /** Takes the first block of a text. */
  public Head(Block block, Wrapping wrapping) {
    this.block = block;
    this.wrapping = wrapping;
  }

  /** Visits the lines until told to stop, and tells whether it reached the end. */
  private boolean walk(Predicate<Lines> goOn) {
    Lines all = new Lines(block, 0, wrapping);
    try {
      while (all.next()) {
        if (!goOn.test(all)) {
          return false;
        }
      }
      return true;
    } catch (BadInputException e) {
      throw e.in("line " + all.number());
    }
  }

  /** The first lines that are neither blank nor a server's messages. */
  public List<Span> lines() {
    if (lines == null) {
      List<Span> found = new ArrayList<>();
      walk(
          at -> {
            if (at.isMessage() && !(wrapping.isNone() && at.line().contains(JSON))) {
              messages++;
            } else {
              found.add(at.line().copy());
            }
            return found.size() < MOST_LINES;
          });
      lines = found;
    }
    return lines;
  }

  /** How many messages of a server lie among those. */
  public int messages() {
    lines();
    return messages;
  }

  /** What may be around the lines, from the most wrappers to none. */
  public List<Wrapping> wrappings() {
    int[] seen = {0};
    Predicate<Span> wrapped = Wrapping.anyWrapper();
    boolean[] any = {false};
    walk(
        at -> {
          // The first lines, and then a few of the rest.
          any[0] = (seen[0] < FEW_LINES || seen[0] % SPREAD == 0) && wrapped.test(at.line());
          return !any[0] && ++seen[0] < MOST_LINES;
        });
    return any[0] ? Wrapping.candidates(lines()) : List.of(Wrapping.NONE);
  }

  /** How many of the first lines a layout reads as requests. */
  public int requests(Layout layout) {
    return forEachRequest(layout.parser(), MOST_LINES, entry -> {});
  }

  /** Hands on each of the first lines that a parser reads as a request. */
  public void forEachRequest(LineParser parser, Consumer<Entry> action) {
    forEachRequest(parser, MOST_LINES, action);
  }

  /** Whether a layout reads each of the first few lines, which leaves no doubt. */
  public boolean startsAs(Layout layout) {
    return forEachRequest(layout.parser(), FEW_LINES, entry -> {}) == FEW_LINES;
  }

  /** Whether a layout passes over every line. */
  public boolean isIgnored(Layout layout) {
    LineParser parser = layout.parser();
    Entry entry = new Entry();
    return walk(at -> at.parse(parser, entry) == Verdict.IGNORED);
  }

  private int forEachRequest(LineParser parser, int count, Consumer<Entry> action) {
    Entry entry = new Entry();
    int[] requests = {0};
    int[] malformed = {0};
    walk(
        at -> {
          Verdict verdict = at.parse(parser, entry);
          if (verdict == Verdict.REQUEST) {
            requests[0]++;
            action.accept(entry);
          }
          malformed[0] += verdict == Verdict.MALFORMED ? 1 : 0;
          return requests[0] + malformed[0] < count;
        });
    return requests[0];
  }
}
