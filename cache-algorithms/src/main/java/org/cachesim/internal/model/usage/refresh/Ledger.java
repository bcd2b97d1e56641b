package org.cachesim.internal.model.usage.refresh;

import java.util.function.LongConsumer;
import org.cachesim.internal.support.file.Scratch;
import org.cachesim.internal.support.file.Spool;

/** A miner's notes of what to take back when a request is forgotten. */
public final class Ledger {
  private final boolean needed;

  /** For each request, where its newest note ends, or 0. */
  private final Spool newest;

  /** A note is its value, and then where the request's note before it ends. */
  private final Spool notes;

  Ledger(Scratch scratch, boolean needed) {
    this.needed = needed;
    newest = new Spool(scratch);
    notes = new Spool(scratch);
  }

  public void note(long request, long value) {
    if (needed) {
      notes.append(value);
      newest.put(request, notes.append(newest.get(request)));
    }
  }

  public void forEach(long request, LongConsumer action) {
    for (long end = newest.get(request); end != 0; end = notes.get(end)) {
      action.accept(notes.get(end - 1));
    }
  }
}
