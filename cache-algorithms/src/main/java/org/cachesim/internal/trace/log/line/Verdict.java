package org.cachesim.internal.trace.log.line;

/** What a line turned out to be. */
public enum Verdict {
  /** A request, now described by the entry. */
  REQUEST,
  /** A header, a comment or a server's message, which is not counted. */
  IGNORED,
  MALFORMED;

  public static Verdict requestIf(boolean valid) {
    return valid ? REQUEST : MALFORMED;
  }
}
