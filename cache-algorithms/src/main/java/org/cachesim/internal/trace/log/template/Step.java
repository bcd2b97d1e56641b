package org.cachesim.internal.trace.log.template;

import org.cachesim.internal.trace.log.field.Meaning;
import org.cachesim.internal.trace.log.field.Role;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/**
 * A value of a format string and the text that follows it, which is empty after the last.
 *
 * @param name empty if a known source leaves the value unread
 * @param meaning null if the value is not read
 * @param spaces how many the value always holds
 * @param after with each run of spaces as one
 * @param exactlyAfter with the runs as they are
 * @param ending what it means if the line ends after this value
 */
record Step(
    String name,
    @Nullable Meaning meaning,
    int spaces,
    Piece.Shape shape,
    Span after,
    Span exactlyAfter,
    Ending ending) {
  /** Servers gain fields at the end of their lines, and one log can hold both kinds. */
  enum Ending {
    HARMLESS,
    /** A part of the key is lost. */
    DOUBTFUL,
    MALFORMED
  }

  boolean is(Role role) {
    return meaning != null && meaning.role() == role;
  }
}
