package org.cachesim.internal.trace.log.line;

import java.util.List;

/** How to read a log from some point on. Immutable. */
public interface Layout {
  /** A new parser, for the block that starts at this point. */
  LineParser parser();

  /** The length of a binary record, or 0 for lines of text. */
  default int recordBytes() {
    return 0;
  }

  /** The bytes before the first record. */
  default int headerBytes() {
    return 0;
  }

  /** What wrote the log, as far as that can be told; else empty. */
  default String source() {
    return "";
  }

  /** What is assumed in reading the log, for the user. */
  default List<String> notes() {
    return List.of();
  }

  /** The layout in force after the lines of a block that starts at this point. */
  default Layout after(Lines lines) {
    return this;
  }
}
