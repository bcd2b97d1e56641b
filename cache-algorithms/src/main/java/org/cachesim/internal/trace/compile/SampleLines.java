package org.cachesim.internal.trace.compile;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cachesim.internal.support.text.Human;
import org.cachesim.internal.support.text.Names;
import org.cachesim.internal.support.text.Printable;
import org.cachesim.internal.support.text.Redaction;
import org.cachesim.internal.trace.SampleLine;
import org.cachesim.internal.trace.filter.KeyRules;
import org.cachesim.internal.trace.log.Log;
import org.cachesim.internal.trace.log.Preview;
import org.cachesim.internal.trace.log.line.Entry;
import org.cachesim.internal.trace.log.scan.Span;
import org.cachesim.internal.trace.log.scan.Times;

/** Chooses a few lines to show as they were understood. */
final class SampleLines {
  private static final int MOST_LOGS = 3;
  private static final int LONGEST_METHOD = 16;
  private static final String NONE = "-";

  private SampleLines() {}

  /** Those of the first log from each source. */
  static List<SampleLine> of(List<Log> logs, KeyRules keys) {
    Map<String, Preview> bySource = new LinkedHashMap<>();
    logs.forEach(log -> bySource.putIfAbsent(log.reading().describe(), log.preview()));
    return bySource.values().stream()
        .limit(MOST_LOGS)
        .flatMap(preview -> preview.samples().stream().map(sample -> shown(sample, preview, keys)))
        .toList();
  }

  private static SampleLine shown(Preview.Sample sample, Preview preview, KeyRules keys) {
    String key = keys.rewriter().apply(Span.of(sample.key()), sample.hosted()).toString();
    // What stands in the place of a method and a URL on a line of junk could be anything.
    boolean request =
        sample.method().matches("[A-Za-z_-]{1," + LONGEST_METHOD + "}") && !key.isEmpty();
    return new SampleLine(
        time(sample.time(), preview.yearless()),
        request ? sample.method() : NONE,
        String.valueOf(sample.status()),
        Human.count(sample.bytes()),
        switch (sample.logged()) {
          case UNKNOWN -> NONE;
          case UNCACHEABLE -> "not cacheable";
          case HIT, MISS -> Names.of(sample.logged());
        },
        request ? Printable.of(Redaction.of(key)) : NONE);
  }

  private static String time(long micros, boolean yearless) {
    if (micros == Entry.NO_TIME) {
      return NONE;
    }
    LocalDateTime at =
        LocalDateTime.ofEpochSecond(Math.floorDiv(micros, Times.SECOND), 0, ZoneOffset.UTC);
    String text = at.toLocalDate() + " " + at.toLocalTime() + (at.getSecond() == 0 ? ":00" : "");
    return yearless ? text.substring("2000-".length()) : text;
  }
}
