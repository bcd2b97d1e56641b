package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.trace.log.scan.Span;

/** Finds a line's headers when they are asked for, so that other filters do not pay for them. */
public interface Headers {
  /** The value as logged, which is missing if there is none. It is valid until the next call. */
  Span get(Header header);

  /** Whether the line has no status, so that a range makes it a 206. */
  default boolean lackStatus() {
    return false;
  }

  /** Whether the line's bytes include those of the response's headers. */
  default boolean areCounted() {
    return false;
  }
}
