package org.cachesim.internal.trace.log.line;

/** Parses the lines, or binary records, of one block in order. One thread uses it. */
public interface LineParser {
  /** Fills a cleared entry from a line that is not blank and has no line end. */
  Verdict parse(byte[] line, int start, int end, Entry entry);

  /** Whether it wants the lines that start with {@code #}, which otherwise are comments. */
  default boolean readsComments() {
    return false;
  }
}
