package org.cachesim.internal.trace.log.line;

import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.file.Block;
import org.cachesim.internal.trace.log.file.BlockReader;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;
import org.cachesim.internal.trace.log.wrap.Unwrapper;
import org.cachesim.internal.trace.log.wrap.Wrapping;
import org.jspecify.annotations.Nullable;

/** Walks through the lines, or binary records, of a block, and takes their wrappers off. */
public final class Lines {
  private static final int BYTE_ORDER_MARK = 0xbfbbef;

  private final byte[] bytes;
  private final int length;
  private final int recordBytes;
  private final @Nullable Unwrapper unwrapper;
  private final Span wrapped = new Span();
  private int start;
  private int end;
  private int next;
  private int number;

  /**
   * Stands before the first line.
   *
   * @param recordBytes the length of a binary record, or 0 for lines
   */
  public Lines(Block block, int recordBytes, Wrapping wrapping) {
    bytes = block.bytes();
    length = block.length();
    this.recordBytes = recordBytes;
    unwrapper = wrapping.isNone() ? null : wrapping.unwrapper();
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  public boolean next() {
    return unwrapper == null ? advance() : nextInside(unwrapper);
  }

  private boolean nextInside(Unwrapper wrappers) {

    while (advance()) {
      boolean whole = wrappers.take(wrapped.set(bytes, start, end));
      Span inner = wrappers.line();
      checkLength(inner.length());
      if (whole && Scan.skipBlanks(inner.bytes(), inner.start(), inner.end()) < inner.end()) {
        return true;
      }
    }
    return wrappers.takeUnfinished();
  }

  private boolean advance() {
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
      checkLength(end - start);
      if (bytes[start] > ' ' || hasText()) {
        return true;
      }
    }
    return false;
  }

  private static void checkLength(int lineBytes) {
    if (lineBytes > BlockReader.LONGEST_LINE) {
      throw new BadInputException(
          "the line is longer than the limit of 1 MB. Is this an access log? If so, remove the line.");
    }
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

  /** Whether a text stands anywhere in the block, which is quicker to find than by lines. */
  public boolean mention(Span text) {
    return new Span().set(bytes, 0, length).contains(text);
  }

  /** Parses the current line into an entry. */
  public Verdict parse(LineParser parser, Entry entry) {
    Verdict verdict =
        unwrapper == null
            ? parse(parser, bytes, start, end, entry)
            : parseInside(unwrapper, parser, entry);
    return verdict == Verdict.MALFORMED && isMessage() ? Verdict.IGNORED : verdict;
  }

  private static Verdict parse(LineParser parser, byte[] line, int from, int to, Entry entry) {
    if (line[from] == '#' && !parser.readsComments()) {
      return Verdict.IGNORED;
    }
    entry.clear();
    return parser.parse(line, from, to, entry);
  }

  private static Verdict parseInside(Unwrapper wrappers, LineParser parser, Entry entry) {
    Span line = wrappers.line();
    Verdict verdict = parse(parser, line.bytes(), line.start(), line.end(), entry);
    if (verdict != Verdict.REQUEST) {
      return verdict;
    }
    if (entry.edge.isMissing()) {
      entry.edge.set(wrappers.sender());
    }
    if (entry.timeMicros == Entry.NO_TIME) {
      long time = wrappers.timeMicros();
      if (time != Times.INVALID) {
        entry.timeMicros = time;
        entry.timedByWrapper = true;
      } else if (wrappers.isTimed()) {
        return entry.malformed("neither it nor its wrapper has a time");
      }
    }
    return verdict;
  }

  /** Whether the current line looks like a server's message about itself. */
  public boolean isMessage() {
    return recordBytes == 0
        && ((unwrapper != null && unwrapper.isRemark()) || ServerMessages.includes(line()));
  }

  /** How many lines have been reached, blank ones too. */
  public int number() {
    return number;
  }

  /** The current line without its wrappers, valid until the next. */
  public Span line() {
    return unwrapper == null ? wrapped.set(bytes, start, end) : unwrapper.line();
  }
}
