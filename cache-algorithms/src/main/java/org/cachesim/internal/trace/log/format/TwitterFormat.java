package org.cachesim.internal.trace.log.format;

import java.util.List;
import java.util.stream.Stream;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.line.LineParser;
import org.cachesim.internal.trace.log.line.Verdict;
import org.cachesim.internal.trace.log.scan.Numbers;
import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** Twitter's cache traces: {@code time,key,key size,value size,client,operation,ttl}. */
final class TwitterFormat implements LineParser {
  private static final int FIELDS_AFTER_KEY = 5;
  private static final List<Span> OPERATIONS =
      Stream.of(
              "GET", "GETS", "SET", "ADD", "REPLACE", "CAS", "APPEND", "PREPEND", "DELETE", "INCR",
              "DECR")
          .map(Span::of)
          .toList();
  private static final int READS = 2;

  private final int[] commas = new int[FIELDS_AFTER_KEY];
  private final Span field = new Span();

  @Override
  public Verdict parse(byte[] line, int start, int end, Entry entry) {
    // A key may hold commas, so the fields after it are found from the end.
    int first = Scan.find(line, start, end, ',');
    int left = FIELDS_AFTER_KEY;
    for (int at = end - 1; at > first && left > 0; at--) {
      if (line[at] == ',') {
        commas[--left] = at;
      }
    }
    if (left > 0) {
      return Verdict.MALFORMED;
    }
    entry.timeMicros = Times.epoch(field(line, start, first), 0);
    entry.url.set(field(line, first + 1, commas[0]));
    long keySize = Numbers.whole(field(line, commas[0] + 1, commas[1]));
    long valueSize = Numbers.whole(field(line, commas[1] + 1, commas[2]));
    entry.bytes = keySize + valueSize;
    entry.client.set(field(line, commas[2] + 1, commas[3]));
    return Verdict.requestIf(
        entry.timeMicros != Times.INVALID
            && (keySize | valueSize) >= 0
            && readOperation(field(line, commas[3] + 1, commas[4]), entry));
  }

  private Span field(byte[] line, int from, int to) {
    field.set(line, from, to).trim();
    field.unquote();
    return field;
  }

  private static boolean readOperation(Span word, Entry entry) {
    for (int i = 0; i < OPERATIONS.size(); i++) {
      if (word.length() == OPERATIONS.get(i).length()
          && word.startsWithAnyCase(OPERATIONS.get(i))) {
        entry.method.set(i < READS ? Entry.GET : OPERATIONS.get(i));
        return true;
      }
    }
    return false;
  }
}
