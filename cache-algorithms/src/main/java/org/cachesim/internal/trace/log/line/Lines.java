package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Walks through the lines, or binary records, of a block. */
public final class Lines {
  private static final int BYTE_ORDER_MARK = 0xbfbbef;

  private final byte[] bytes;
  private final int length;
  private final int recordBytes;
  private int start;
  private int end;
  private int next;
  private int number;

  public Lines(Block block, int recordBytes) {
    bytes = block.bytes();
    length = block.length();
    this.recordBytes = recordBytes;
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  public boolean next() {
    while (next < length) {
      number++;
      start = next;
      if (recordBytes > 0) {
        end = Math.min(length, start + recordBytes);
        next = end;
        return true;
      }
      end = Scan.lineEnd(bytes, start, length);
      next = end + (end + 1 < length && bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
      if (end - start > BlockReader.LONGEST_LINE) {
        throw new BadInputException(
            "the line is longer than the limit of 1 MB. Is this an access log? If so, remove the line.");
      }
      if (bytes[start] > ' ' || hasText()) {
        return true;
      }
    }
    return false;
  }

  /** Passes over what joining or truncating files leaves before a line: a mark, or zeros. */
  private boolean hasText() {
    while (start < end && bytes[start] == 0) {
      start++;
    }
    while (end - start >= 3 && (Scan.word(bytes, start) & 0xffffff) == BYTE_ORDER_MARK) {
      start += 3;
    }
    return Scan.skipBlanks(bytes, start, end) < end;
  }

  /** Whether nothing but what {@link #next} passes over comes before a position in its line. */
  public static boolean startsLine(byte[] bytes, int position) {
    int at = position;
    while (at >= 3 && (Scan.word(bytes, at - 3) & 0xffffff) == BYTE_ORDER_MARK) {
      at -= 3;
    }
    while (at > 0 && bytes[at - 1] == 0) {
      at--;
    }
    return at == 0 || bytes[at - 1] == '\n' || bytes[at - 1] == '\r';
  }

  /** Parses the current line into an entry. */
  public Verdict parse(LineParser parser, Entry entry) {
    if (bytes[start] == '#' && !parser.readsComments()) {
      return Verdict.IGNORED;
    }
    entry.clear();
    return parser.parse(bytes, start, end, entry);
  }

  /** How many lines have been reached, blank ones too. */
  public int number() {
    return number;
  }

  /** The current line, as a new span. */
  public Span line() {
    return new Span().set(bytes, start, end);
  }
}
