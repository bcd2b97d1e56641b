package org.cachesim.internal.trace.log.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.wrap.Wrapping;

/** The start of a log, from which its format and layout are worked out. */
public final class Head {
  private static final int MOST_LINES = 1000;

  private static final int FEW_LINES = 16;

  private static final Span JSON = Span.of("{\"");

  private final Block block;
  private final Wrapping wrapping;
  private final List<Span> lines = new ArrayList<>();
  private int messages;

  /** Takes the first block of a text. */
  public Head(Block block, Wrapping wrapping) {
    this.block = block;
    this.wrapping = wrapping;
    Lines all = walk();
    try {
      while (all.next()) {
        if (lines.size() == MOST_LINES) {
          continue;
        }
        if (all.isMessage() && !(wrapping.isNone() && all.line().contains(JSON))) {
          messages++;
        } else {
          lines.add(all.line().copy());
        }
      }
    } catch (BadInputException e) {
      throw e.in("line " + all.number());
    }
  }

  private Lines walk() {
    return new Lines(block, 0, wrapping);
  }

  /** The first lines that are neither blank nor a server's messages. */
  public List<Span> lines() {
    return lines;
  }

  /** How many messages of a server lie among those. */
  public int messages() {
    return messages;
  }

  /** How many of the first lines a layout reads as requests. */
  public int requests(Layout layout) {
    return forEachRequest(layout.parser(), MOST_LINES + messages, entry -> {});
  }

  /** Hands on each of the first lines that a parser reads as a request. */
  public void forEachRequest(LineParser parser, Consumer<Entry> action) {
    forEachRequest(parser, MOST_LINES + messages, action);
  }

  /** Whether a layout reads each of the first few lines, which leaves no doubt. */
  public boolean startsAs(Layout layout) {
    return forEachRequest(layout.parser(), FEW_LINES, entry -> {}) == FEW_LINES;
  }

  private int forEachRequest(LineParser parser, int count, Consumer<Entry> action) {
    Entry entry = new Entry();
    Lines all = walk();
    int requests = 0;
    try {
      for (int i = 0; i < count && all.next(); i++) {
        if (all.parse(parser, entry) == Verdict.REQUEST) {
          requests++;
          action.accept(entry);
        }
      }
    } catch (BadInputException e) {
      throw e.in("line " + all.number());
    }
    return requests;
  }
}
