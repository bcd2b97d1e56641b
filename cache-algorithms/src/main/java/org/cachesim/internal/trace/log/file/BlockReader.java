package org.cachesim.internal.trace.log.file;

import java.io.IOException;
import java.io.InputStream;

/** Cuts a log into blocks that can be parsed apart. */
public final class BlockReader {
  public static final int LONGEST_LINE = 1 << 20;

  private final InputStream in;
  private final int recordBytes;
  private final int blockBytes;
  private final Block rest = new Block();
  private boolean ended;

  /**
   * Reads from a stream that the caller closes.
   *
   * @param recordBytes the length of a binary record, or 0 for lines
   * @param blockBytes about how much a block should hold
   */
  public BlockReader(InputStream in, int recordBytes, int blockBytes) {
    this.in = in;
    this.recordBytes = recordBytes;
    this.blockBytes = blockBytes;
  }

  /**
   * Fills a block, and tells whether there was anything left. A line past the limit ends the log.
   */
  public boolean next(Block block) throws IOException {
    rest.moveTail(0, block);
    while (!ended) {
      ended = !block.read(in, blockBytes);
      int cut = cut(block);
      if (!ended && cut > 0) {
        block.moveTail(cut, rest);
        return true;
      }
      ended |= block.length() > LONGEST_LINE + 1;
    }
    return block.length() > 0;
  }

  /** The end of the last whole line or record. A final CR may be half of a CRLF. */
  private int cut(Block block) {
    int end = block.length();
    if (recordBytes > 0) {
      return end - end % recordBytes;
    }
    byte[] bytes = block.bytes();
    end -= end > 0 && bytes[end - 1] == '\r' ? 1 : 0;
    while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
      end--;
    }
    return end;
  }
}
