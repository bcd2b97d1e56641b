package org.cachesim.internal.trace.log.format;

import org.cachesim.internal.trace.log.field.Inspectable;
import org.cachesim.internal.trace.log.field.Leftovers;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.Head;
import org.cachesim.internal.trace.log.line.Layout;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** {@code time id size [more]}, as webcachesim and LRB use. An id is text of any length. */
final class PlainFormat implements Inspectable {
  private final Span word = new Span();
  private final Span rest = new Span();
  private final int timeDigits;

  private PlainFormat(int timeDigits) {
    this.timeDigits = timeDigits;
  }

  /** The first time sets the unit for all, so that a growing counter never falls. */
  static Layout layout(Head head) {
    Span time = new Span();
    for (Span line : head.lines()) {
      time.nextWord(line.bytes(), line.start(), line.end());
      if (Numbers.scaled(time, -3) >= 0) {
        break;
      }
    }
    int digits = Times.epochDigits(time);
    return () -> new PlainFormat(digits);
  }

  /**
   * Whether a line may be of another log that starts in the same way: it has a path or the like
   * after its third word, or is a row of Twitter's that was saved with tabs.
   */
  static boolean isDoubtful(Span line) {
    Span word = new Span();
    int at = line.start();
    for (int i = 0; i < 3; i++) {
      at = word.nextWord(line.bytes(), at, line.end());
    }
    Span row = Span.of(line.toString().replace('\t', ','));
    return Scan.find(line.bytes(), at, line.end(), '/') < line.end()
        || new TwitterFormat().parse(row.bytes(), 0, row.end(), new Entry()) == Verdict.REQUEST;
  }

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    int at = word.nextWord(line, start, end);
    entry.timeMicros = Times.epoch(word, timeDigits);
    rest.set(line, word.nextWord(line, entry.url.nextWord(line, at, end), end), end);
    entry.bytes = Numbers.whole(word);
    return Verdict.requestIf(entry.timeMicros != Times.INVALID && entry.bytes >= 0);
  }

  @Override
  public void show(Leftovers leftovers) {
    leftovers.tail(rest.bytes(), rest.start(), rest.end());
  }
}
