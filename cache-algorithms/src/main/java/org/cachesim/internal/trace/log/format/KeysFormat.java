package org.cachesim.internal.trace.log.format;

import java.util.List;
import org.cachesim.internal.support.error.BadInputException;
import org.cachesim.internal.trace.log.field.Columns;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** One key a line, or a time and a key: a trace without sizes. */
final class KeysFormat implements LineParser {
  private final Span word = new Span();
  private final int timeDigits;

  /** Takes the power of ten that makes a second of the times, or -1 if there are none. */
  private KeysFormat(int timeDigits) {
    this.timeDigits = timeDigits;
  }

  static Layout layout(Head head, Columns columns) {
    if (!columns.sizeless()) {
      throw new BadInputException(
          "it has keys but no sizes. Set objectSize, such as to 1, with which cache sizes count entries.");
    }
    Span time = new Span();
    head.lines().stream()
        .filter(line -> line.at(0) != '#')
        .findFirst()
        .ifPresent(line -> time.nextWord(line.bytes(), line.start(), line.end()));
    Layout timed = () -> new KeysFormat(Times.epochDigits(time));
    Layout bare = () -> new KeysFormat(-1);
    return head.requests(timed) > head.requests(bare) ? timed : bare;
  }

  /** Whether most lines are a word, or a number and a word, and have no delimiter of a table. */
  static boolean reads(Head head) {
    List<Span> lines = head.lines().stream().filter(line -> line.at(0) != '#').toList();
    return 2
            * lines.stream()
                .filter(
                    line ->
                        line.length() < 4096
                            && line.toString().strip().matches("([\\d.]+\\s+)?[^\\s,;{\\[]+"))
                .count()
        > lines.size();
  }

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    int at = start;
    if (timeDigits >= 0) {
      at = word.nextWord(line, start, end);
      entry.timeMicros = Times.epoch(word, timeDigits);
    }
    at = entry.url.nextWord(line, at, end);
    return Verdict.requestIf(
        entry.timeMicros != Times.INVALID
            && !entry.url.isEmpty()
            && Scan.skipBlanks(line, at, end) == end);
  }
}
