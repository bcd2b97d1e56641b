package org.cachesim.internal.trace.http;

import java.util.Arrays;
import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.Draft;
import org.cachesim.internal.trace.intern.Interner;
import org.cachesim.internal.trace.intern.Keys;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Span;

/**
 * How a server tells objects apart. Compiled traces are kept under its text, which must say all.
 */
public interface ServerKeys {
  /** The key of a URL as logged. URLs with one key are one object. */
  String keyOf(String url);

  /** In a draft with resolved referrers, gives each URL the id of the first one with its key. */
  default void apply(Draft draft, Interner urls) {
    Interner keys = new Interner();
    Keys key = new Keys();
    Joiner text = new Joiner();
    int[] firstWithKey = new int[urls.size()];
    int[] ids = new int[urls.size()];
    Arrays.fill(ids, -1);
    Column objects = draft.edit(Field.OBJECT);
    Column referrers = draft.has(Field.REFERRER) ? draft.edit(Field.REFERRER) : null;
    for (long row = 0; row < draft.rows(); row++) {
      int url = objects.getInt(row);
      if (ids[url] < 0) {
        text.clear();
        urls.appendTo(text, url);
        key.clear();
        key.add(Span.of(keyOf(text.span().toString())));
        int known = keys.size();
        int id = keys.intern(key, 0);
        firstWithKey[id] = id == known ? url : firstWithKey[id];
        ids[url] = firstWithKey[id];
      }
      objects.putInt(row, ids[url]);
      if (referrers != null && referrers.getInt(row) >= 0) {
        referrers.putInt(row, ids[referrers.getInt(row)]);
      }
    }
  }
}
