package org.cachesim.internal.trace.log.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.jspecify.annotations.Nullable;

/** Cuts a log into blocks that can be parsed apart. */
public final class BlockReader {
  public static final int LONGEST_LINE = 1 << 20;

  private static final int FINAL_LINES = 128;

  private final InputStream in;
  private final int recordBytes;
  private final int blockBytes;
  private final @Nullable Supplier<Predicate<Span>> settles;
  private final Block rest = new Block();
  private boolean ended;

  /**
   * Reads from a stream that the caller closes.
   *
   * @param recordBytes the length of a binary record, or 0 for lines
   * @param blockBytes about how much a block should hold
   */
  public BlockReader(InputStream in, int recordBytes, int blockBytes) {
    this(in, recordBytes, blockBytes, null);
  }

  /**
   * The same, but no block ends within a line that is split into several.
   *
   * @param settles gives a test of line after line: whether nothing is left to go on in a later one
   */
  public BlockReader(
      InputStream in,
      int recordBytes,
      int blockBytes,
      @Nullable Supplier<Predicate<Span>> settles) {
    this.settles = settles;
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
    return settles == null ? end : settledEnd(bytes, end, settles.get());
  }

  /** The last of the final lines after which nothing is left open; the very last if none is. */
  private static int settledEnd(byte[] bytes, int end, Predicate<Span> settles) {
    int from = end;
    for (int lines = 0; lines < FINAL_LINES && from > 0; lines++) {
      from = lineStart(bytes, from - 1);
    }
    int settled = end;
    Span line = new Span();
    for (int at = from; at < end; ) {
      line.set(bytes, at, Scan.lineEnd(bytes, at, end));
      at = line.end() + (bytes[line.end()] == '\r' && bytes[line.end() + 1] == '\n' ? 2 : 1);
      settled = settles.test(line) ? at : settled;
    }
    return settled;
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
