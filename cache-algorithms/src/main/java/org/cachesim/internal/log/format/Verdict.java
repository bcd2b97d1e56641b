package org.cachesim.internal.log.format;

/** What a line turned out to be. */
public enum Verdict {
  /** A request, now described by the entry. */
  REQUEST,
  /** A header, a comment or a server's message, which is not counted. */
  IGNORED,
  MALFORMED;

  static Verdict requestIf(boolean valid) {
    return valid ? REQUEST : MALFORMED;
  }
}
