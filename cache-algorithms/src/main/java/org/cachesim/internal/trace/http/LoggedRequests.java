package org.cachesim.internal.trace.http;

import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * What the fingerprint takes of a trace whose keys or rows are changed later: each line's URL,
 * method, status and range, as logged.
 */
public final class LoggedRequests {
  private LoggedRequests() {}

  /**
   * A hash of a sorted draft, before anything is derived. Only the URLs' ASCII counts, which no
   * encoding changes.
   */
  public static String hash(Draft draft, Interner urls) {
    long[] ofUrls = new long[urls.size()];
    Joiner text = new Joiner();
    for (int url = 0; url < ofUrls.length; url++) {
      text.clear();
      urls.appendTo(text, url);
      Span span = text.span();
      for (int i = 0; i < span.length(); i++) {
        ofUrls[url] = span.at(i) < 0 ? ofUrls[url] : mix(ofUrls[url], span.at(i));
      }
    }
    Column objects = draft.read(Field.OBJECT);
    Column exchanges = draft.has(Field.EXCHANGE) ? draft.read(Field.EXCHANGE) : null;
    Column firsts = draft.has(Field.FIRST_BYTE) ? draft.read(Field.FIRST_BYTE) : null;
    Column lasts = draft.has(Field.LAST_BYTE) ? draft.read(Field.LAST_BYTE) : null;
    long hash = 0;
    for (long row = 0; row < draft.rows(); row++) {
      hash =
          mix(
              mix(hash, ofUrls[objects.getInt(row)]),
              exchanges == null ? 0 : exchanges.getInt(row) & Exchange.REQUEST);
      hash =
          mix(
              mix(hash, firsts == null ? 0 : firsts.getLong(row)),
              lasts == null ? 0 : lasts.getLong(row));
    }
    return Long.toHexString(hash);
  }

  private static long mix(long hash, long value) {
    long product = (hash + value + 1) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 32);
  }
}
