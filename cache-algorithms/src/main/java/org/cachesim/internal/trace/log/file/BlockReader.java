package org.cachesim.internal.trace.log.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import org.cachesim.internal.trace.log.scan.Span;

/** Cuts a log into blocks that can be parsed apart. */
public final class BlockReader {
  public static final int LONGEST_LINE = 1 << 20;

  private final InputStream in;
  private final int recordBytes;
  private final int blockBytes;
  private final Predicate<Span> goesOn;
  private final Block rest = new Block();
  private boolean ended;

  /**
   * Reads from a stream that the caller closes.
   *
   * @param recordBytes the length of a binary record, or 0 for lines
   * @param blockBytes about how much a block should hold
   */
  public BlockReader(InputStream in, int recordBytes, int blockBytes) {
    this(in, recordBytes, blockBytes, line -> false);
  }

  /** The same, but no block ends with a line that goes on in the next. */
  public BlockReader(InputStream in, int recordBytes, int blockBytes, Predicate<Span> goesOn) {
    this.goesOn = goesOn;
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
    end = lineStart(bytes, end);
    // Pieces that add up to more than a line may hold are cut anywhere, so that none is lost.
    for (int whole = end; end - whole < LONGEST_LINE / 2; ) {
      int textEnd = whole;
      while (textEnd > 0 && isLineEnd(bytes[textEnd - 1])) {
        textEnd--;
      }
      int start = lineStart(bytes, textEnd);
      if (whole == 0 || !goesOn.test(new Span().set(bytes, start, textEnd))) {
        return whole == 0 && block.length() > LONGEST_LINE ? end : whole;
      }
      whole = start;
    }
    return end;
  }

  private static int lineStart(byte[] bytes, int position) {
    int at = position;
    while (at > 0 && !isLineEnd(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }
}
