package org.cachesim.internal.trace.log.line;

import java.util.ArrayList;
import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.scan.Span;

/** The start of a log, from which its format and layout are worked out. */
public final class Head {
  private static final int MOST_LINES = 1000;

  private static final int FEW_LINES = 16;

  private final Block block;
  private final List<Span> lines = new ArrayList<>();

  /** Takes the first block of a text. */
  public Head(Block block) {
    this.block = block;
    Lines all = new Lines(block, 0);
    try {
      while (all.next()) {
        if (lines.size() < MOST_LINES) {
          lines.add(all.line());
        }
      }
    } catch (BadInputException e) {
      throw e.in("line " + all.number());
    }
  }

  /** The first lines that are not blank. */
  public List<Span> lines() {
    return lines;
  }

  /** How many of those a layout reads as requests. */
  public int requests(Layout layout) {
    return requests(layout, MOST_LINES);
  }

  /** Whether a layout reads each of the first few lines, which leaves no doubt. */
  public boolean startsAs(Layout layout) {
    return requests(layout, FEW_LINES) == FEW_LINES;
  }

  private int requests(Layout layout, int count) {
    LineParser parser = layout.parser();
    Entry entry = new Entry();
    Lines all = new Lines(block, 0);
    int requests = 0;
    try {
      for (int i = 0; i < count && all.next(); i++) {
        requests += all.parse(parser, entry) == Verdict.REQUEST ? 1 : 0;
      }
    } catch (BadInputException e) {
      throw e.in("line " + all.number());
    }
    return requests;
  }
}
