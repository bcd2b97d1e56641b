package org.cachesim.internal.trace.log.scan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a line at a delimiter. A space stands for any run of blanks, and a cell may be quoted. */
public final class Cells {
  private final Span cell = new Span();
  private byte[] line = {};
  private int[] bounds = new int[64];
  private int count;

  /** Splits a line, and tells whether every quote that opens a cell is closed. */
  public boolean split(byte[] text, int start, int end, char delimiter) {
    line = text;
    count = 0;
    boolean closed = true;
    int last = delimiter == ' ' ? Scan.trimEnd(text, start, end) : end;
    for (int at = start; at <= last; at++) {
      int from = skipPadding(at, last, delimiter);
      int quote = from < last && text[from] == '"' ? closingQuote(from + 1, last, delimiter) : -1;
      if (quote >= 0 && quote < last) {
        add(from + 1, quote);
        at = delimiter == ' ' ? quote + 1 : skipPadding(quote + 1, last, delimiter);
      } else {
        closed &= quote < 0;
        at =
            delimiter == ' '
                ? Scan.blank(text, from, last)
                : Scan.find(text, from, last, delimiter);
        add(from, Scan.trimEnd(text, from, at));
      }
    }
    return closed;
  }

  private int skipPadding(int from, int end, char delimiter) {
    int at = from;
    while (at < end && Scan.isBlank(line[at]) && (delimiter == ' ' || line[at] != delimiter)) {
      at++;
    }
    return at;
  }

  /** The quote that ends the cell; the end if there is none; -1 if the first was only text. */
  private int closingQuote(int from, int end, char delimiter) {
    int at = Scan.find(line, from, end, '"');
    while (at < end) {
      int next = skipPadding(at + 1, end, delimiter);
      if (next == end || (delimiter == ' ' ? next > at + 1 : line[next] == delimiter)) {
        return at;
      }
      if (line[at + 1] != '"' && line[at - 1] != '\\') {
        return -1;
      }
      at = Scan.find(line, at + (line[at + 1] == '"' ? 2 : 1), end, '"');
    }
    return end;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 4 * count);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  public int count() {
    return count;
  }

  /** The number of cells, less the empty ones at the end. */
  public int filled() {
    int filled = count;
    while (filled > 0 && bounds[2 * filled - 2] == bounds[2 * filled - 1]) {
      filled--;
    }
    return filled;
  }

  /** A cell, valid until the next call; empty if the line has too few. */
  public Span get(int index) {
    return index < count
        ? cell.set(line, bounds[2 * index], bounds[2 * index + 1])
        : cell.set(line, 0, 0);
  }

  public List<String> texts() {
    return IntStream.range(0, filled()).mapToObj(i -> get(i).toString()).toList();
  }
}
