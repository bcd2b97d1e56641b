package org.cachesim.internal.trace.log.field;

import org.cachesim.internal.trace.log.scan.Scan;
import org.cachesim.internal.trace.log.scan.Span;

/** Takes from a logged query what IIS's caching proxy, ARR, appends: its verdict, and an id. */
final class ArrQuery {
  private static final Span MARK = Span.of("X-ARR-");
  private static final Span HIT = Span.of("X-ARR-CACHE-HIT=");

  private final Span verdict = new Span();

  /** Cuts the query short, and tells whether there was anything to cut. */
  boolean strip(Span query) {
    byte[] bytes = query.bytes();
    int mark = query.find(MARK, query.start());
    if (mark == query.end() || (mark > query.start() && bytes[mark - 1] != '&')) {
      return false;
    }
    int value = Math.min(query.end(), query.find(HIT, mark) + HIT.length());
    verdict.set(bytes, value, Scan.find(bytes, value, query.end(), '&'));
    query.set(bytes, query.start(), Math.max(query.start(), mark - 1));
    return true;
  }

  /** That of the last query that was cut; empty if it had none. */
  Span verdict() {
    return verdict;
  }
}
