package org.cachesim.internal.trace.http;

import org.cachesim.internal.support.file.Column;
import org.cachesim.internal.trace.Exchange;
import org.cachesim.internal.trace.Field;
import org.cachesim.internal.trace.draft.Draft;

/** Many logs have a lifetime only on a miss, or on a 200. The lines that follow take that one. */
public final class KnownLifetimes {
  private KnownLifetimes() {}

  public static void carryOn(Draft draft, int urls) {
    if (!draft.has(Field.LIFETIME)) {
      return;
    }
    Column objects = draft.read(Field.OBJECT);
    Column exchanges = draft.read(Field.EXCHANGE);
    Column lifetimes = draft.edit(Field.LIFETIME);
    int[] last = new int[urls];
    for (long row = 0; row < draft.rows(); row++) {
      if (Exchange.isSuccess(exchanges.getInt(row))) {
        int url = objects.getInt(row);
        if (lifetimes.getInt(row) != 0) {
          last[url] = lifetimes.getInt(row);
        } else {
          lifetimes.putInt(row, last[url]);
        }
      }
    }
  }
}
