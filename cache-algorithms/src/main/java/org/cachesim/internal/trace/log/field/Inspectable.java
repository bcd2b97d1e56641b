package org.cachesim.internal.trace.log.field;

import org.cachesim.internal.trace.log.line.LineParser;

/** A parser that passes over some of a line's fields. */
public interface Inspectable extends LineParser {
  /** Tells what was read of the last line, which was a request, and what was not. */
  void show(Leftovers leftovers);
}
