package org.cachesim.internal.trace.log.line;

import java.util.List;
import org.cachesim.internal.trace.log.file.Block;

/** How to read a log from some point on. Immutable. */
public interface Layout {
  /** A new parser, for the block that starts at this point. */
  LineParser parser();

  /** The length of a binary record, or 0 for lines of text. */
  default int recordBytes() {
    return 0;
  }

  /** What the user should know of how the log is read. */
  default List<String> notes() {
    return List.of();
  }

  /** The layout in force after a block that starts at this point. */
  default Layout after(Block block) {
    return this;
  }
}
